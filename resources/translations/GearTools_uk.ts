<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="uk" sourcelanguage="en">
<context>
<name>GearTools</name>
<message>
  <source>Wheel</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Model a spur, helical, herringbone or internal wheel as it is really cut</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pair</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The pair that shapes and places this wheel's teeth.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Thin for usual backlash</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Set the thickness allowance to the suggested one, a rule of thumb for industrial drives.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Main</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Normal module</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tooth size: the pitch square to the teeth, divided by pi.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>mm</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Helix angle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>On the reference cylinder. Positive is right-hand, 0 gives spur teeth.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Face width</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Length of the teeth along the axis. Automatic: 10 modules.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Basic rack</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Preset</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A standard rack; it sets the pressure angle and the three factors.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>iso 53 a</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>iso 53 b</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>iso 53 c</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>iso 53 d</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>14.5 full depth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>20 full depth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>25 full depth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>custom</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pressure angle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Flank angle of the basic rack, in the normal section.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Addendum factor</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Height of the basic rack above its datum line, in modules.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Dedendum factor</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Depth of the basic rack below its datum line, in modules.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Root radius factor</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tip radius of the generating tool, in modules. Automatic: 0.38, or less where the tool's tip or the clearance has no room.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Inch and transverse input</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Diametral pitch</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Teeth per inch of reference diameter, in the normal section. It sets the module.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Transverse module</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The module in the plane of rotation. It sets the normal module.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Transverse pressure angle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The pressure angle in the plane of rotation. It sets the normal one.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tooth form</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Internal teeth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A ring with its teeth inside.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Herringbone</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Two helices of opposite hand. The helix angle is that of the half at z = 0.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Center groove width</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tool run-out between the halves of a herringbone, within the face width. 0: none.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Thickness allowance</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Normal thinning of each tooth, for backlash. Tip and root stay as they are.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Teeth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Number of teeth.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Profile shift</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Shift of the rack away from the axis, in normal modules.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Transverse profile shift</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The shift in transverse modules. It sets the normal shift.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tip diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Diameter of the turned blank. Automatic: full addendum, shortened where it must be.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Teeth of the generating cutter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The pinion-type cutter whose tips leave the ring's root fillet.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Flank modifications</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tip chamfer</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Radial height of a chamfer along the tip edges, at 45 degrees to the tooth's center line or 15 degrees past the flank, whichever is flatter.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tip relief</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Taken off the flank at its top, along the transverse normal. It fades as a parabola.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tip relief length</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Length of the relief along the line of action. Automatic: 0.3 base pitches.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Lead crowning</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Taken off each flank at both ends of the face (of each half, on a herringbone), along the transverse normal. It fades as a parabola.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bore and hub</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bore</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The kind of hole for the shaft.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>none</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>round</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>keyway</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>straight spline</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>involute spline</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Spline standard</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The profile of the involute spline.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>iso 4156 30 flat root</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>iso 4156 30 fillet root</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>iso 4156 37.5</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>iso 4156 45</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>din 5480</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bore diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For DIN 5480, the diameter after which the spline is named. Automatic: about a third of the root diameter.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Keyway width</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Automatic: by the bore, after ISO R773.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Keyway depth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Past the bore, on the keyway's center line. Automatic: after ISO R773.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Spline size</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Count x minor x major diameter from ISO 14 or GOST 1139, like 6x21x25. A fourth number gives the slot width of a special size.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Slot width</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Automatic: the standard's.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Slot chamfer</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>At 45 degrees, where the slots meet the minor diameter. Automatic: the standard's.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Spline module</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Automatic: a standard module that gives about 20 teeth.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Spline teeth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Automatic: as many as the diameter takes. For DIN 5480, check it against the drawing.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bottom hub length</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How far a hub stands out below z = 0. 0: none.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Top hub length</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How far a hub stands out past the other face. 0: none.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Hub diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Automatic: 1.6 bore diameters, within the root circle.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tolerances and inspection</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Accuracy class</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of ISO 1328-1; 1 is the finest. Grinding usually gives 4 to 6, hobbing 7 to 9.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Thickness tolerance</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How much thinner than modeled a tooth may be, in the normal section. Automatic: as much as the runout of the class changes it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Teeth spanned</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Teeth between the jaws; in a ring, tooth spaces. Automatic: the jaws touch near the middle of the flank, and fit on the face.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Ball or pin diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Automatic: the stock size that touches nearest the middle of the flank and stands clear of the tips.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Diameter of the chord</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The circle on which the chordal thickness is taken. Automatic: the reference circle, or the middle of the flank where that circle misses the involute.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rim diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Outside diameter of a ring. Automatic: 3 modules past the root.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Output</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A solid, or only the wires of the section at z = 0, for sketches, laser and wire cutting.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>solid</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>outline</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bore's minor diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The largest plug that passes through the bore.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bore's major diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The circle that holds the bore with its keyway or its slots.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bore length</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Through the face and both hubs.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pitches and angles</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Normal pitch</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From tooth to tooth on the reference cylinder, square to the teeth.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Transverse pitch</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From tooth to tooth on the reference cylinder, in the plane of rotation.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Transverse base pitch</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From flank to flank along the line of action.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Normal base pitch</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From flank to flank along their common normal. Meshing teeth must agree in it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Axial pitch</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From tooth to tooth along the axis of a helical wheel.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Base helix angle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The helix angle on the base cylinder.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Diameters</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Reference diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The circle on which the generating rack rolls.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Base diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The circle from which the involute unwinds.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Root diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The bottom of the tooth spaces.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Root form diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Where the involute meets the fillet, or the undercut.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tip form diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Where the flank ends, at the tip or at its chamfer.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Start of active profile</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How far toward the root the mate touches the involute.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tooth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Addendum</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From the reference circle to the tip.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Dedendum</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From the reference circle to the root.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tooth depth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From tip to root.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Normal tooth thickness</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Along the reference cylinder, square to the teeth, less the allowance.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Transverse tooth thickness</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Along the reference circle, less the allowance.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Normal space width</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Between two teeth along the reference cylinder, square to the teeth.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Normal tip thickness</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Width of the tip land at mid-face, square to the teeth, after chamfer and relief.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Least shift without undercut</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Below this shift the rack cuts into the involute.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Least teeth without undercut</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With fewer teeth than this, at this shift, the rack cuts into the involute.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Virtual tooth count</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Teeth of the spur wheel that matches the normal section: z / cos³ β.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tip pressure angle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The transverse pressure angle on the tip circle.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Lead</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Axial advance of a helical tooth in one turn.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Thickness limits</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Least normal tooth thickness</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The tooth thickness less its tolerance.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Suggested thickness allowance</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This wheel's half of the usual least backlash, with a mate of its own size.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tolerances of ISO 1328-1</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Single pitch tolerance</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How far any one pitch may be from the mean, either way.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>µm</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cumulative pitch tolerance</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The allowed range of the teeth's position errors around the wheel.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Runout tolerance</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The allowed range of a ball's distance from the axis, over all tooth spaces.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Total profile tolerance</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The width of the band in which the profile must lie.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Profile form tolerance</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The allowed waviness of the profile about its mean line.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Profile slope tolerance</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The allowed tilt of the profile's mean line, either way.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Total helix tolerance</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The width of the band in which the tooth trace must lie.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Helix form tolerance</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The allowed waviness of the tooth trace about its mean line.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Helix slope tolerance</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The allowed tilt of the tooth trace's mean line, either way.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Span</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Between flat jaws over k teeth, as modeled. In a spur ring: across k spaces, between ball anvils.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Span, upper limit</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The greatest span allowed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Span, lower limit</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The least span allowed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Diameter where the jaws touch</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With both jaws equally deep in the teeth.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Balls and pins</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Size over two balls</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>In one transverse plane, as nearly opposite as the tooth count allows, as modeled. In a ring: between the balls.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Over balls, upper limit</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The greatest size allowed over or between two balls.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Over balls, lower limit</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The least size allowed over or between two balls.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Size over two pins</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>As over balls, except on odd helical teeth: there pins settle exactly opposite, half an axial pitch apart. Pins do not fit a helical ring.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Over pins, upper limit</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The greatest size allowed over or between two pins.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Over pins, lower limit</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The least size allowed over or between two pins.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Radial size over one ball</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From the axis to the ball's far side; in a ring, to its near side.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Diameter where the balls touch</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The circle of a ball's two points of contact.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Chords</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Chordal thickness</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Straight across one tooth and square to it, as modeled. This is its upper limit.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Chordal thickness, lower limit</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The least allowed, at the same chordal height.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Chordal height</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From the middle of the tip land to that chord: the depth to set on a tooth caliper.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Constant chord</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Between the points where the basic rack touches a tooth, as modeled. This is its upper limit.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Constant chord, lower limit</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The least allowed, at the same height.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Height of the constant chord</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From the middle of the tip land to the constant chord.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Whole wheel</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Over balls</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Inspection limits</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Model two wheels in mesh, external or internal</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pinion</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Split for equal sliding</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Share the shift sum so that both roots have the same specific sliding.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pinion teeth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Wheel teeth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pinion shift</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Wheel shift</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>In normal modules. Automatic: 0, or what a pinned center distance needs.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Center distance</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Automatic: where the shifts mesh without backlash, before the thickness allowances.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tip shortening</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Shorten the tips of an external pair to keep the clearance of the basic rack.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rotation</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How far the pinion is turned; the wheel follows in ratio.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Center distance tolerance</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How far the housing's center distance may be off, either way.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pinion's teeth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Normal thinning of this wheel's teeth. Automatic: the pair's allowance.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For this wheel alone. Automatic: the pair's.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Wheel's teeth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Backlash limits</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Least normal backlash</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With the thickest teeth, at the tightest center distance.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Greatest normal backlash</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With the thinnest teeth, at the loosest center distance.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Suggested least backlash</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A rule of thumb for industrial drives of steel; it leaves room for runout and heat.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The thinning of each wheel that makes the least backlash the suggested one.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Mesh</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Gear ratio</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Turns of the pinion for one of the wheel.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Reference center distance</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Where the reference circles touch.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Shift sum</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>x2 + x1; for an internal pair, x2 - x1.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Working pressure angle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The slope of the line of action, in the transverse section.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pinion's working diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The circle of the pinion that rolls on the wheel's without slip.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Wheel's working diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The circle of the wheel that rolls on the pinion's without slip.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Center distance factor</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How far the center distance exceeds the reference one, in modules.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tip shortening factor</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Taken off both addenda, in modules, to keep the clearance.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Normal backlash</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The gap behind the teeth, square to the flanks, as a feeler gauge finds it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Circumferential backlash</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The free travel along the working circles.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Clearance at the pinion's root</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Between the wheel's tips and the pinion's root circle.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Clearance at the wheel's root</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Between the pinion's tips and the wheel's root circle.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Contact</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Theoretical line of action</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Between the points where the line of action touches the two base circles.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pinion's curvature at the mate's tip</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Radius of curvature of the pinion's flank at its lowest active point.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Wheel's curvature at the mate's tip</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Radius of curvature of the wheel's flank at its lowest active point.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pinion's start of active profile</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The diameter nearest the pinion's root at which the involutes touch.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Wheel's start of active profile</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The diameter nearest the wheel's root at which the involutes touch.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Active line of action</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The path along which the involutes of one pair of teeth touch.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Transverse contact ratio</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The mean number of tooth pairs in contact in one section, from tip to tip.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Contact ratio that the roots leave</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The true one, where an undercut or a fillet ends the contact before a tip does.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Overlap ratio</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Axial pitches within the face width; for a herringbone, within one half.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Specific sliding at the pinion's root</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sliding speed over rolling speed at the pinion's lowest active point.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Specific sliding at the wheel's root</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sliding speed over rolling speed at the wheel's lowest active point.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Shift chart</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rack</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Model a spur or helical rack</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Whole teeth; both ends lie in mid-space.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Height</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From the datum line to the back. Automatic: 9 modules, which makes a square bar.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A solid, or only the wire of the section at z = 0.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With a pinion</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For the mounting distance and the travel only.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For the mounting distance only.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Results</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Length</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Whole pitches, so that racks butt together. A helical rack's ends follow its teeth.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Overall height</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From the back to the tips.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From the datum line to the tips; also the chordal height.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From the datum line to the root.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>On the datum line, less the allowance; also the chordal thickness.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Width of the tip land, square to the teeth.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Mounting distance</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From the rack's back to the pinion's axis.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Travel per turn</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of the pinion.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Hob</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Design the hob that cuts the selected wheel</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The wheel that this tool cuts.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Purpose</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A roughing hob has a rake angle, and is designed for a later point of its life.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>finishing</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>roughing</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Starts</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Number of threads. Finishing hobs have one.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Outside diameter. Automatic: that of the standard general-purpose hob.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Gashes</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Automatic: the standard's count for a standard size, else by the depth of the cut.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Worm</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Hand</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Automatic: the hand of the wheel's helix; right for a spur wheel.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>right</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>left</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The involute worm is exact. The Archimedean has straight axial flanks.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>involute</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>archimedean</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tip radius</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Automatic: the root radius of the wheel's basic rack.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Root radius</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Automatic: 0.3 modules, or what clears the wheel's tips.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Gashes and relief</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Gash form</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Helical gashes run square to the thread, straight ones along the axis.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>helical</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>straight</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tip relief angle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Usually 9 to 12 degrees. Automatic: 10, or more where the flanks need it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rake angle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>At the tip. The edges stay on the worm. Automatic: 0 for finishing, 8 for roughing.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cam drop</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fall of the relieving cam over one gash. Automatic: from the relief angle, rounded to a stock cam.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Second cam drop</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For the unground heel of each tooth. Automatic: 1.5 times the first.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Gash root radius</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Automatic: up to 5 mm, by the hob's size.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Gash depth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Automatic: tooth depth, gash root radius and the mean of the cam drops.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Gash angle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Between the rake face and the back of the tooth ahead. Automatic: 18 for finishing, 25 for roughing.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Body</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Automatic: the standard hob's, else the largest arbor that leaves a wall of 3 modules.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Automatic: that of the standard arbor.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Past the bore. Automatic: that of the standard arbor.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The hubs are the proof bands for run-out. Automatic: just under the gashes.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Hub length</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of each hub. Automatic: the standard hob's.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Hob shifts</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How often the hob can be moved on by one pitch to fresh teeth.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cutting length</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Between the hubs. Automatic: the standard hob's, or what the wheel and the shifts need.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Normal pressure angle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>That of the wheel's basic rack.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Preliminary lead angle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The standard hob's; 1.9 times that for two starts, and z0 - 1 times for more.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The dedendum of the wheel's basic rack.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Twice the addendum, or more where the wheel's tips need it to pass.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Preliminary reference diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From the preliminary lead angle.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of the new hob's worm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Lead angle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of the thread on the reference cylinder.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From thread to thread, square to them.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From thread to thread along the axis.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Axial advance of a thread in one turn.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Half the pitch, plus the wheel's thickness allowance.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Axial tooth thickness</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>On the reference cylinder.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Axial pressure angle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of the worm's flank on the reference cylinder.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Worm form error</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of the flank against the exact involute worm, within one module of the reference.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Swivel angle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of the hob's axis from the wheel's plane: helix less lead angle, with their hands.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Standard size</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Diameter and bore are those of the general-purpose hob of GOST 9324.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cutting arc</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The angle through which a tooth stays in a cut of the wheel's full depth.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tip relief angle with this cam</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>What the cam drop in force gives.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Side relief angle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Square to the flank's edge near the tip, where it is least.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Design diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The reference diameter of the partly reground hob, for which the gashes are laid out.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Gash helix angle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>On the design diameter. Its hand is opposite to the thread's.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Gash lead</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Axial advance of a helical gash in one turn.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Relieved flank angle, upper</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of the flank that faces +Z, in the axial section through its edge's reference point.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Relieved flank angle, lower</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of the flank that faces -Z, in the axial section through its edge's reference point.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rake face offset</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>By which the rake face passes the axis; set it when sharpening.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Relieved tooth depth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The depth of the relieving tool's profile, corrected for the rake angle.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Diameter under the gashes</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The solid core of the hob.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Wall thickness</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From the bore to the bottom of the gashes.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Length in the cut</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>What enters the blank at full depth and what generates the flanks, along the axis.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Overall length</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With both hubs.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tooth, axial section</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>End view</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rack-Cut Profile</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Roll a rack on the selected wheel's blank and watch its traces form the tooth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The wheel whose rack and blank are used.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Try another shift here without changing the wheel. Automatic: the wheel's.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Steps</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Positions of the rack over the roll that cuts one tooth.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Steps made</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How far the rack has rolled. Automatic: to the end.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Three-sector sheet</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Shift of the sectors</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The sheet shows no shift, plus this and minus this. Automatic: the least shift.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Exact, for this rack and this helix angle.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Least shift by rule of thumb</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>(17 - z) / 17, meant for spur wheels of the standard 20 degree rack.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Traced tooth thickness</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Measured between the traces of all steps, along the reference circle.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Traced tip thickness</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Measured between the traces of all steps, along the tip circle.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Traced root diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The circle that touches the deepest trace.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Height of the flats</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How far the corners between the traces stand above the involute.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cutting</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Table</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For DIN 5480, the diameter after which the spline is named.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Hole</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Hole length</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of all parts that are broached together. Automatic: the wheel's bore length.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pilot hole</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The least diameter before broaching. Automatic: the usual allowance for a drilled hole.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Centered on</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The diameter that centers the hub, and so gets the fine fit.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>major diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>minor diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fit of the bore</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>ISO 286 fit of a round hole, or of the minor diameter.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fit of the major diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>After ISO 286.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fit of the width</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>ISO 286 fit of a slot or of the keyway.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tolerance class</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of the space width, after ISO 4156.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Oversize of the hole</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The sizing teeth lie this far under each upper limit. Automatic: for each size by its tolerance; shown for the largest diameter.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rise</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Per side, from one roughing tooth or group to the next.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Teeth in a group</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Teeth of one diameter that share a layer; 1 is single-tooth cutting.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pitch</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of the roughing and transition teeth.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Gullet depth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Transition rise</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of the first transition step; the second has half. A step that is not under the roughing rise is left out.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Finishing pitch</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Mean pitch of the finishing and sizing teeth.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Finishing steps</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each rises by 0.02 or 0.01 mm. Automatic: by the finest fit.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sizing teeth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>They have the finished size, and take over as the broach is reground.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Work material</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>What is broached.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>carbon steel</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>alloy steel</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>stainless steel</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>gray iron</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>malleable iron</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>aluminum</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Hardness, HB</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of the work.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Action</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A push broach has no shank, and is checked for buckling.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>pull</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>push</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Variant</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The shortest sound broach, or one of the method's three ways to keep the force down.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>shortest</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>smaller rise</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>longer pitch</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>larger groups</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Machine</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A machine from the list sets force and stroke.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>model 7523</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>model 7534</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>model 7a510</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>model 7a534</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>model 7b510</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>model 7b55</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>model 7b56</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rated force</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Nine tenths of it are used.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>N</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Stroke</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No broach may be longer.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cutting speed, m/min</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For the process sheet; it does not change the tool.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Passes</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Broaches in the set; for a keyway, strokes of one broach over shims.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Material and force</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tool steel</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of the toothed part.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>high-speed steel</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>alloy tool steel</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Allowed stress, MPa</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Under the gullets. Automatic: by the tool steel.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Least fill factor</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The gullet's room over the chip's section. Automatic: by the work.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Force factor, material</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Corrects the force for the state of the work material.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Force factor, coolant</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Corrects the force for the cutting fluid.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Force factor, chip division</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Corrects the force for the way chips are divided.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Force factor, quality</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Corrects the force for the wear that the finish allows.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Order of sections</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Automatic: the shortest in which the work cannot turn between chamfer and spline teeth.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>round chamfer spline</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>round chamfer round spline</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>chamfer round spline</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Automatic: by the work.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Relief angle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of the roughing and transition teeth. Finishing teeth have two thirds of it, and sizing teeth one third.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pitch variation</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Finishing pitches are in turn this much shorter and longer, against chatter marks.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Model the scallops</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Off gives a lighter solid. The design still counts on them.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Chamfer section</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Round section</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Spline section</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Shank diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Automatic: the largest standard shank that passes the hole.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Shank groove diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Where the puller grips. Automatic: the standard shank's.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bar height</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of a keyway broach, at its front pilot.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Length to the first tooth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Take it from the machine's manual. Automatic: shank, 60 mm of faceplate, and the work.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cone length</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It leads into the front pilot.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Front pilot length</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Up to the first cutting edge.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rear pilot length</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Automatic: by the hole's length.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rear shank</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For the machine's retriever. Automatic: fitted for holes over 20 mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>fitted</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tail length</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>What the overall length has beyond the length to the first tooth, the cutting length and the rear pilot: the rear shank, the last tooth, and the pitch between two sections.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sizing diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of the last teeth. For a keyway: from the far side of the bore to their edge.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sizing diameter, round teeth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of the teeth that finish a spline's minor diameter.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tooth width</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of a rib or of a keyway broach; of an involute rib, along the pitch circle.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Last chamfer tooth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It runs a little past the place where the chamfer meets the slot's side.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Machinability group</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From 1, the easiest to broach, to 5.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Quality group</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>By the finest tolerance: 1 for grade 6, 2 for 7 and 8, 3 for 9 and 10, else 4.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Force that the machine allows</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Nine tenths of its rated force.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of the longest pass.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Largest force</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From the teeth that are in the cut together, in the pass nearest its limit.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Allowed force</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The least that shank, weakest gullet, buckling and machine allow in that pass.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Force that the shank allows</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>In its groove.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Force that the weakest gullet allows</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The section at its bottom, at the allowed stress.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Force that buckling allows</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A third of the load at which a push broach buckles.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Core at the weakest gullet</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The diameter at its bottom; of a keyway broach, the height.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Section at the weakest gullet, mm²</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With what is left of the ribs there.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Position of the weakest gullet</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From the front end to its bottom.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fill factor</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The room in the fullest gullet over the section of its chip.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Roughing teeth in the cut</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The most at one time, at the roughing pitch of the last section.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of all broaches in the set.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Roughing steps</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Single teeth or groups, in all sections and passes.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tooth diameters</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pass after pass. For a keyway: the size over the bore that each tooth leaves.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The sum of the sections of the longest pass, each up to its last sizing edge.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>First to last edge</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The cutting length with the pitch between two sections, which the method leaves out.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Front pilot diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of the first pass: the upper limit of the fit e8 in the pilot hole.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rear pilot diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of the last pass: the upper limit of d11 in a spline's bore, or of f7 in a round one.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Scallops on a round tooth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>On the first one. Single teeth have narrow nicks instead.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Scallop width</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>On the first round tooth, from corner to corner.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tolerance of roughing teeth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Under the diameter. A rule of thumb: a fifth of the least rise, 0.005 to 0.02 mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tolerance of finishing teeth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Under the diameter: a third of the finest one of the hole, and 0.01 mm at most.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Guide bushing</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bushing diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The upper limit of the fit g6 in the bore.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bushing length</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From its collar: the hole and one pitch.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bushing collar diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It bears the work beyond the keyway.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bushing slot width</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The lower limit of the fit F8 on the bar.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bushing under the slot</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From the slot's bottom to the far side of the bushing, which the cut presses home.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Shims</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The whole thickness under the broach in each pass.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tolerance</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How far the exported curve may be from the exact one.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Design the tool set for each wheel in a table</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>One wheel a row, under the keywords: name, module, teeth, hob_starts…</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The folder for the results.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Design these instead of the usual set. The tools are: {tools}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Write the calculation as a page to print.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Write the solid; this needs FreeCAD.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Write a FreeCAD document; this needs FreeCAD.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Print JSON instead of tables.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>End with code 1 if there is a warning.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Overwrite files.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Write tables with decimal commas and semicolons.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pass over this column.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The file's code page, if it is misread.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How many cores to use; all by default.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It must be at least 1.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Give each file a name of its own.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>These columns are not used: {names}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rows: {rows}. Sound: {ok}, with warnings: {warning}, bad: {error}. See {path}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>en</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Row {row}: {text}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The part's name in the report.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Write the report's tables.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Write the profile as .dxf, .svg, .csv or .txt.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Which of the part's profiles.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tangent arcs and lines, for wire cutting</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The file's name must end in one of: {endings}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>There is no folder {path}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>FreeCAD was not found. Install it from https://www.freecad.org/downloads.php or with your package manager. If it is installed, set FREECAD to its executable.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>FREECAD is set to {path}, but there is no FreeCAD there. Correct it, or install FreeCAD from https://www.freecad.org/downloads.php</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{path} could not be written: {reason}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>error</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Gears as they are really cut, and the tools that cut them</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Commands</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>geartools COMMAND --help lists a command's flags.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>There is no command {word}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>flags</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>General</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Show this help.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Language of tables and messages.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>There is no flag {word}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Did you mean {nearest}?</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>--help lists them.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>automatic</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>default</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{path} could not be read: {reason}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{path} exists. Give another name, or --force to overwrite.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The column {name} must be in {unit}, not {given!r}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>There is no input {name}. Rename the column, or give --ignore {name}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>There is no input {name}. Did you mean {nearest}? Rename the column, or give --ignore {name}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Two columns are headed {name}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>There is no row under the header.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This cell must not be empty.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{kind} has no such input.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>There is no tool {given}. The tools are: {tools}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The file needs a header with the columns module and teeth, and a wheel in each row.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>calculated</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Inputs</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Checks</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Findings</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>FreeCAD could not build this: {reason}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>GearTools failed on this row; please report it: {fault}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This tool does not cut such a wheel.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Shift of the rack</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Angular pitch</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tooth thickness</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Space width</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tip thickness</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A rack cannot roll inside a ring.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>At minus this shift the rack passes the blank's center. Reduce it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This wheel needs next to no shift, so the sheet's sectors use ±0.5.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Write the fit like H7: D, E, F, G, H, JS, N or P with a grade from 6 to 12, or K or M with one up to 8; not {fit!r}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The table of fits ends at 500 mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The bore reaches a diameter of {outer:.2f} mm and breaks into the root. With its keyway or slots it must stay within {limit:.2f} mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Make the hub length 0, or at least 0.01 mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The hub must lie between the bore and the root circle. Make its diameter from {least:.2f} to {most:.2f} mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Wall between bore and root</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Only {value:.2f} mm are left between the bore and the root; {limit:.2f} mm is the usual least. Use a smaller bore, or cut the teeth on the shaft.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Standard keys cover bores over 6 and up to 500 mm. Change the bore diameter, or give the keyway's width and depth.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The spline would have over 200 teeth. Use a larger module.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The keyway is too wide for the bore. Make it at most {limit:.2f} mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The slots run into each other. Make them at most {limit:.2f} mm wide.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The chamfer must leave some of each slot's side and of each land.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Write the spline as count x minor x major diameter, like 6x21x25; not {size!r}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{size} is not a standard spline; the nearest are {nearest}. For a special one, add the slot width, like 6x21x25x5.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A spline has 2 to 100 slots, and a major diameter over its minor one.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This diameter and module take {low} or {high} spline teeth.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The spline has too few teeth for this profile. Use a smaller module.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pinion: {text}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Wheel: {text}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A ring needs more teeth than its pinion: at least {least} to clear its tips.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>These shifts mesh at no center distance. Make the wheel's shift more than {limit:.3f}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The center distance must be over {least:.3f} mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>These wheels cannot reach that center distance. Make it from {least:.2f} to {most:.2f} mm, or change the tooth counts.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The teeth overlap by {overlap:.4f} mm and jam. Release the center distance or the wheel's shift, or thin the teeth.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The contact ratio is {value:.3f}, under the least of {limit:.1f}. Use more teeth, a smaller shift sum or longer tips.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>pinion</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>wheel</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fillet margin of the {name}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The mate's tips run into the root fillet of the {name}. Shorten those tips, or use a smaller root radius.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Clearance at the root of the {name}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The mate's tips clear the root of the {name} by {value:.3f} mm, under the least of {limit:.3f} mm. Shorten those tips.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trochoid margin</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The pinion's tips strike the ring's as they leave the mesh. Give the ring at least {least} teeth, or more shift.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The ring's tips are shortened from {nominal:.3f} to {tip:.3f} mm, to be generated whole and to clear the pinion's fillet.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The teeth come to a point. Make the addendum factor under {limit:.2f}, or reduce the thickness allowance.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The root radius leaves no straight flank. Reduce it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The spaces break through the back. Make the height at least {limit:.2f} mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The tip is {value:.3f} mm thick, under the least of {limit:.3f} mm. Shorten it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The ring's root lies inside its base circle. Raise the profile shift.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The cutter must have fewer teeth than the ring: at most {most}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A cutter of {teeth} teeth comes to a point before it reaches the root. Give the cutter more teeth, or lower the dedendum factor or the pressure angle.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A ring's involute ends at its base circle. Make the tip diameter at least {limit:.2f} mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No split of this shift sum gives equal sliding. Change the center distance.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The generating tool's tip has no room for this radius. Make the root radius factor at most {limit:.3f}, or automatic.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Clearance of the basic rack</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The dedendum is smaller than the addendum, so a mate's tips hit the root. Raise the dedendum factor.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The tooth spaces close before the root circle. Make the dedendum factor at most {limit:.2f}, or use a smaller pressure angle.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The teeth may wind {turns} times around the wheel at most. Make the face width at most {limit:.1f} mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A herringbone needs a helix angle; 30 degrees is usual.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Make the groove width 0, or from 0.01 to {limit:.2f} mm, to leave teeth.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The cutter severs the teeth at their roots.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No involute is left between the root fillet and the tip.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{fault} Bring the tip diameter past {limit:.3f} mm, or make it automatic.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{fault} Make the thickness allowance at most {limit:.3f} mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{fault} Make the profile shift at least {limit:.3f}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{fault} Make the profile shift at most {limit:.3f}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{fault} Use more teeth, or a shallower basic rack.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The chamfer leaves no tip land or no flank. Make it at most {limit:.3f} mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Make the tip relief length from {least:.3f} to {most:.3f} mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The tip relief is too deep for this tooth. Reduce it, or lengthen it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>These teeth have room for {limit:.3f} mm of crowning at most.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Profile shift against undercut</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The tool undercuts the teeth; the involute starts at a diameter of {form:.3f} mm. Raise the profile shift to {least:.4f}, or use more teeth.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The tips are shortened from {nominal:.3f} to {least:.3f} mm, as far in as a cutter of {cutter} teeth generates an involute.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A cutter of {cutter} teeth would trim the tips inside {least:.3f} mm; the model shows them whole. Enlarge the tip diameter, or give the cutter more teeth.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The teeth come to a point at a diameter of {diameter:.3f} mm. Reduce the size of the profile shift, or shorten the tips.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The tip is {value:.3f} mm thick, under the least of {limit:.3f} mm. Reduce the size of the profile shift, or shorten the tips.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The teeth break through the rim. Make it at least {limit:.2f} mm across.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A ring has a rim; its bore and hubs are unused.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rim past the root</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The rim is {value:.2f} mm thick; {limit:.2f} mm is the usual least. Enlarge it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A thickness tolerance of more than one module leaves no tooth to measure. Make it a few hundredths of a millimeter, or automatic.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>At the tightest center distance the thickest teeth jam by {overlap:.4f} mm. Raise the thickness allowance; {allowance:g} mm is suggested.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A helical ring has no span that can be measured. Measure between balls.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Over {count} teeth the jaws miss the involute, so they will not read this span. Span {best} teeth.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Over no number of teeth do the jaws touch the involute. Use balls.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The face is too narrow for the span over {count} teeth: the jaws need {limit:.1f} mm of one helix, and have {value:.1f} mm. Measure over balls.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Balls of this size miss the involute, so they will not read this size.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Balls of this size rest on the root, not on the flanks.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No ball rests on the involute of these teeth. Measure the span or a chord.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{trouble} Make their diameter automatic.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The balls sink below the tips, where flat anvils cannot reach them. Use larger balls, or anvils that enter the tooth spaces.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The chord misses the involute. Take it on a diameter from {low} to {high} mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>ISO 1328-1 covers modules 0.5 to 70, diameters 5 to 15,000 mm and faces 4 to 1,200 mm. This wheel's tolerances are extrapolated.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>There is no such translation. The languages are: {languages}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{label} must be true or false, not {given!r}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{label} must be text, not {given!r}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{label} must be one of: {choices}; not {given!r}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{label} must be a number, not {given!r}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{label} must be from {low:g} to {high:g}{unit}, not {given}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{label} must be a whole number, not {given}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Give either {first} or {second}, not both.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{cell!r} stands under no heading. Check the row's separators.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{cell!r} is not a number.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{cell!r} could be a decimal or thousands. Use one decimal mark throughout, and no mark for thousands.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This is a workbook or an archive. Save the sheet as CSV, or paste its cells.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This could not be read as text. Save it as CSV in UTF-8.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This is too large: at most {limit:g} MB are read.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No row names the columns. Add a header with keywords such as: {some}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A cell is too long, or a quotation mark is not closed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The wheel has no bore. Give it one, or describe the hole without a wheel.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Broaches are designed for holes from {least:g} to {most:g} mm across.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The hole is too short for three teeth at a time. Stack parts, and make the hole length at least {limit:g} mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Make the hole length at most 1000 mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The oversize must lie within each tolerance: at most {limit:.3f} mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The pilot hole must be smaller than the finished hole, and over half its size. Make it from {least:.2f} to {most:.2f} mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The bar must be at least 3 mm high, and the bore takes {limit:.1f} mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The slots are too shallow for these fits and this chamfer.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The slots would run into each other. Use a finer tolerance for their width.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Involute ribs cut singly. Pin the group size of the round section only.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The machine is too weak: even a light cut pulls {force:.1f} kN. Use a machine rated for {needed:.0f} kN or more, or a shorter hole.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This work can be split into {limit} passes at most.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The gullets would cut through the broach. Make them shallower.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A gullet {depth:g} mm deep leaves no tooth at a pitch of {pitch:g} mm. Use a longer pitch or a shallower gullet.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The rise must be under a quarter of the gullet's depth.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The groove must be smaller than the shank, which is {limit:g} mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This is too short for what it holds. Make it at least {limit:g} mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Force on the weakest gullet</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The broach would break: it takes {force:.1f} kN, and the {core:.2f} mm left under its weakest gullet bear {bears:.1f} kN. Use shallower gullets, a smaller rise or a larger pilot hole.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Force against buckling</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The broach would buckle: it takes {force:.1f} kN, and {bears:.1f} kN are safe. Use more passes, or pull it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Force on the shank</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The shank would break: it takes {force:.1f} kN and bears {bears:.1f} kN. Use a smaller rise, larger groups or a longer pitch.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Force on the machine</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The cut takes {force:.1f} kN, and the machine may give {bears:.1f} kN. Use a stronger machine, a smaller rise or larger groups.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The {section} teeth pull {force:.1f} kN with {teeth} of them in the cut, and {bears:.1f} kN are allowed. Give them a smaller rise, larger groups or a longer pitch.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Round teeth ahead of the chamfer teeth cut the whole circumference, {whole:.1f} mm, and not only the lands. Put the chamfer teeth first, or lighten the cut.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fill factor of the fullest gullet</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The chips would jam: a gullet has {value:.2f} times their section, and needs {limit:g}. Use a smaller rise, deeper gullets or a shorter hole.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Teeth in the cut at the longest pitch</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Only {value:g} teeth are in the hole at a time, and the work can drop between them. Make the pitch at most {pitch:g} mm, or stack parts.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Gullet depth for stiffness</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Gullets {value:g} mm deep leave the broach limp. Make them at most {limit:.1f} mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rise of single teeth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A chip this wide and {value:g} mm thick does not curl. Cut in groups.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Length against the stroke</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The broach is {value:.0f} mm long, and the stroke {limit:.0f} mm. Use more passes, or a machine with a longer stroke.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Length against the diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The broach is {value:.0f} mm long; at this diameter, {limit:.0f} mm can be made straight. Use more passes or a shorter hole.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A shank of {value:g} mm does not pass the pilot hole freely. Make it at most {limit:g} mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Diameter against the faceplate</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The faceplate's bore is only {limit:g} mm. Use another machine.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Hardness of the work, HB</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Over {limit:g} HB the force is above the table's. Broach before hardening.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The force for this material is estimated from turning data. Allow a margin.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The force table ends at a rise of 0.2 mm, and is extended in proportion.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The work is split into {count} passes.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Round teeth between chamfer and spline</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For {value:.0f} mm of round teeth no rib is in the hole, and the work can turn. Hold it, or put the round teeth first.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The broach would have over {limit} teeth. Use a larger rise, a larger pilot hole or a stronger machine.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A hob cannot reach the teeth of a ring. Use a shaper cutter.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A hob needs a whole tooth in every gash, and may have {teeth} teeth at most. Make the cutting length from {least:.1f} to {most:.1f} mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The hubs must lie between the keyway and the gashes. Make their diameter from {least:.2f} to {most:.2f} mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The second cam must drop at least as far as the first: {least:g} mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Gashes {depth:.1f} mm deep leave no body. Use a larger tip diameter, more gashes or less relief.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The keyway reaches a diameter of {outer:.1f} mm and breaks into the gashes at {body:.1f} mm. Use a smaller bore, a larger tip diameter or shallower gashes.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The hob is too small for its thread. Use fewer starts, or a tip diameter near {usual:g} mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The thread comes to a point. Use fewer starts or a larger hob, or give the wheel a smaller dedendum or pressure angle.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The thread has room for a radius of {limit:.3f} mm at most.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The tip and root radii leave no flank between them. Reduce them.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The rake face must reach below the thread's root. Deepen the gash, or reduce its root radius or the rake angle.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The gashes leave no teeth between them. Use fewer gashes, a smaller gash angle or root radius, or a larger hob.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The relief runs into the bottom of the gash. Deepen the gash, or reduce the cam drops.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Wall under the gashes</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The wall under the gashes is {value:.2f} mm, under the least of {limit:.2f} mm. Use a smaller bore or a larger tip diameter.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The flanks have {value:.2f} degrees of relief and will rub; they need {limit:g}. Raise the tip relief.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Common factor of starts and teeth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The starts and the wheel's {teeth} teeth share the factor {value}, so each space copies the errors of the same threads. Use another number of starts.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The hob is too short for this wheel in one pass: its end teeth would take the whole cut. Make the cutting length at least {least:g} mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The hob's root will cut the wheel's tips. Reduce its radius, or shorten them.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The wheel is modeled with a tool tip radius of {radius:.3f} mm, so this hob leaves another fillet. Change the wheel's root radius factor to match.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each half of a herringbone is hobbed apart, and the hob needs room to run out.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This hob cuts a plain involute, without the wheel's tip chamfer or tip relief.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Export profile</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For DXF and SVG. Otherwise curves become short chords.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Profile</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Points with a header</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bare points</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This object has no plane profile.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Save the profile of the selected gear or tool as DXF, SVG or a list of points</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Report</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tables</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Save the report</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Save the calculation of the selected objects, or of all, as a page to print or as CSV</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tables to spreadsheet</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Copy the calculation of the selected objects, or of all, into a spreadsheet</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Gear Tools</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Guide</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Automatic</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pinned</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Automatic. Type a value, or click, to pin it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pinned. Click to make it automatic again.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>All results</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>None</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Play</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Edit {label}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The teeth belong to the pair: double-click it in the tree to change them.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{next} needs this first. Its own panel opens when you press OK.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>New {kind}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Show in a large window</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Save as SVG or PDF; pictures at 1:1</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Save picture</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The file's name must end in .html.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A copy: these figures do not follow later edits.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tables of {part}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Choose a GearTools wheel, pair or tool.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The file's name must end in .svg or .pdf.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>There is no such picture. This object's views are: {views}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{label}: nothing is linked; it may have been deleted. Choose another.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{label}: {given} is not a GearTools object of the right kind ({kinds}).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Correct {given} first. {fault}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>There is no such parameter. Did you mean: {nearest}?</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This is not a PartDesign Body.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It belongs to another document.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It could not be computed: {reason}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{given} has the wrong unit for this value.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{label} was saved by a newer GearTools. It keeps its shape; update the add-on to edit it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{name} is set by the linked object; edit it there.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A feature of a Body must be a solid. Make the outline outside the Body.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It does not touch the rest of the Body. Move it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>linked</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>given</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>pinned</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Level</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Code</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Finding</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Calculation</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Keyword</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>warning</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>note</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Check</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Value</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>At least</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>At most</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Unit</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Verdict</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>passed</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Step</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Name</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Symbol</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Origin</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>There is no such profile. This object has: {profiles}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Whole section</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>One pitch</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>One tooth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Reference</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Base</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Anvil</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Jaw</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Ball</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Chordal</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Constant</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Between balls ⌀{ball}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Between pins ⌀{ball}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Over balls ⌀{ball}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Over pins ⌀{ball}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Span over {count}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Chord at height {height:.3f}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Constant chord at {height:.3f}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Normal arc thickness</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Size, mm</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Lower</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Upper</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>yes</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>no</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Working</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tip, root</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Line of action</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Active part</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sound</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Undercut</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Thin tip</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Contact ratio</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Interference</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The file's name must end in .dxf, .svg, .csv or .txt.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Datum line</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tip</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Root</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>x = {shift:+.4f}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Calculated</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Measured</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>m = {module:g} mm, z = {teeth}. Least shift {exact:.4f}; (17 - z) / 17 = {rule:.4f}. Scale 1:1.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Calculation report</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This text is machine-translated.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Designed</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Checked</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Approved</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{passed} of {count}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Contents</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Checks passed</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Warnings</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>In brief</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Form</source>
  <translation type="unfinished"></translation>
</message>
</context>
</TS>
