"""What tools are made of."""

HIGH_SPEED_STEEL, ALLOY_TOOL_STEEL = "HS6-5-2 (R6M5)", "107WCr5 (KhVG)"
# As the steels are usually hardened for cutting tools.
HARDNESS = {
    HIGH_SPEED_STEEL: "63–66 HRC",
    "HS6-5-2-5 (R6M5K5)": "64–67 HRC",
    "HS18-0-1 (R18)": "63–66 HRC",
    ALLOY_TOOL_STEEL: "61–64 HRC",
}
