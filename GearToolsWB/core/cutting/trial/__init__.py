"""The trial cut: a tool's edges moved through its machine's motions, and what they leave."""
