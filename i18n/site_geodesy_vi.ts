<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="vi" sourcelanguage="en">
  <context>
    <name>SiteGeodesy</name>
    <message>
      <source>GPS-levelling check from a file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Verticality corrected for the deflection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Baselines to site grid to distance check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open the sample project</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open an example model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Show the sample files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Show the manual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Running the sample jobs…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cancel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tick another group to see its job.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Show the reports</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Verticality: Keangnam Tower A, Hanoi</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GPS levelling (synthetic)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site grid and distances (synthetic)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network adjustment (synthetic)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Displacement (synthetic)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Setting out (synthetic)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site Geodesy samples</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Import</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Frames and grids</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Structures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Networks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Setting out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cancelled. Nothing was written.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the OSGeo4W Shell, run: python -m pip install {library}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the QGIS Python console, run: import pip; pip.main(['install', '{library}'])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Install your system's package, for example: sudo apt install python3-{library}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This algorithm needs the Python package {library}. {remedy}. Then restart QGIS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Northing field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Easting field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plane coordinates of {layer} are from {source}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Saved by the algorithm that fits a site grid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Apply a site grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gives GNSS points their site coordinates from a saved grid, or design points their latitude and longitude.

Points on another datum are transformed in 3D, or refused if no such transformation is known.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site coordinates, or for the inverse, geodetic ones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GNSS points, or for the inverse, a table with northing and easting.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inverse: from site coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Places design points on the map, on the grid's datum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Levelled height field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where a point or the grid has no levelled height, the point is placed at site height and h_ell is NULL.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check distances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compares distances from coordinates with horizontal distances measured by a total station.

A side gets a warning beyond twice the EDM's standard error. It fails below the required 1:N or, without one, beyond three times that error.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With site_n and site_e, or else in a projected or local CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measured distances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from_pt, to_pt and the horizontal distance in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Required N of 1:N</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>100000 allows 10 mm in a kilometre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Checked distances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A line for each measured side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a side needs two different points and a length above zero. Correct it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No distance, and so unchecked: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only in {layer}: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are no common points: {first} has {some}, and {second} has {others}. Give a point the same name in both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{names} cannot be a check point, because it is not in both layers. Take it off the list.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exaggerated arrows from the computed towards the known position.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deviation vectors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compare points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gives each point's deviation from the known point of the same name, without fitting anything.

Deviations are the reference minus the input, along the reference's grid, or true north and east if it is geographic. A reference with no CRS is compared with the input's site coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points to check.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Known points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In any CRS, or a table of design coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It holds in plan and in height separately. Without it, nothing passes or fails.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compared points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The input points, at their true place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>RMS of the deviations in plan (mm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>RMS of the deviations in height (mm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not among the known points, and so unchecked: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fit a site grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Takes GNSS points into the design's own grid, so that distances match a total station's on the ground.

Common points match by name. Two give a grid with no check; use four or more. Each is judged by its leave-one-out deviation.

The grid is saved as a file to apply later, as an exact PROJ pipeline, and as a CRS for CAD drawings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points with ellipsoidal heights, in any geographic, projected or geocentric CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Design coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>name, with northing and easting, h_level, or all three.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For leave-one-out deviations at control points, and for deviations at check points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Keep the scale at 1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distances then stay ground distances at the site height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site height, ellipsoidal (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left empty, it is the mean of the common points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plain tangent plane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points are not first moved to the site height, so coordinates depend on height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An inclined plane follows the slope of ζ, and needs three levelled points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To apply to other points later.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CRS file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The grid as a CRS, for drawings in design coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scale minus 1 (ppm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>True azimuth of the site's north (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Worst error of the exported CRS (mm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The CRS, as WKT</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PROJ pipeline</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From topocentric coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Turns north, east and up from an origin back into geodetic and geocentric coordinates.

The input may be a plain table. The points are placed on the map by their computed positions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A layer or table with north, east and up in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The CRS of the result, and so the datum of the origin. Left empty, it is the layer's, or WGS 84.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>North field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>East field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Up field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Geodetic points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The input's rows, at their computed place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{crs}' is not tied to the Earth. Assign the points' real CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Origin on {datum}: {origin}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Helmert transformation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fits a transformation to the points that two layers share by name, and moves every input point into the target's system.

The 2D models work on plane coordinates. The 3D similarity is exact for any rotation, and works in geocentric coordinates for geographic and geocentric layers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shift in X, or east (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shift in Y, or north (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shift in Z (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rotation about {axis} (coordinate frame)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Azimuth of the target's north in the input (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard error of unit weight (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points to transform, with the common points among them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Target points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The common points in the target's system.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A rigid fit keeps the scale; an affine one lets it differ by direction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transformed points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the target's system, with plane or geocentric fields to suit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>target</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A 2D model needs plane coordinates, and {layer} is geographic or geocentric. Choose the 3D model, or use 'Fit a site grid'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The 3D model needs a height for {place}. Give it one, or choose a 2D model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Decimal degrees on the points' datum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ellipsoidal height of the plane, such as the foundation level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Origin latitude (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Origin longitude (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Origin height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To topocentric coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gives each point's north, east and up from an origin, on the layer's own datum.

The origin is a named point, given coordinates or the centroid. Up follows the ellipsoid's normal at the origin, so it is not a levelled height: curve_mm is how far the plane has left the level surface.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Origin point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its first occurrence is used. Left empty, the centroid is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Topocentric points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give the origin one way: ORIGIN_NAME, or both ORIGIN_LAT and ORIGIN_LON, or none of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Apply a ζ model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gives GNSS points their levelled heights from a saved ζ model.

Points on another datum are transformed in 3D, or refused if no such transformation is known. Points outside the model's control get a warning.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ζ model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Saved by 'GPS levelling: fit a ζ surface'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Levelled points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deflection of the vertical</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gives ξ and η, with standard errors, from the slope of ζ at three or more levelled points.

Pass them to 'Check verticality' on the same datum. A small network determines them poorly: 2 mm over 100 m is 4″. The result says when they are too uncertain to use.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An exaggerated arrow: the drift of a plumb line over the rise.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The fit's own scatter is used where that is larger.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rise (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The height over which the plumb line's drift is given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deflection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deflection north, ξ (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deflection east, η (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard error of ξ (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard error of η (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Total deflection (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Azimuth (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drift north over the rise (mm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drift east over the rise (mm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1 if it is precise enough to use, else 0</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GPS levelling: fit a ζ surface</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fits the height anomaly ζ where points have both heights, finds bad benchmarks, and gives every other point its levelled height.

Control points are judged by their leave-one-out deviation: known ζ minus what the other points predict. Check points are withheld from the fit and from the choice of method.

A point outside the control is extrapolated, and is marked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Geoid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Extent of the surface</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ζ surface</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Used only where the fit has no redundancy.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Automatic keeps the simplest method unless another predicts clearly better.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A raster of geoid heights in metres. The surface then fits only what it leaves.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Table of triangles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The names of three corners in each row: in fields p1, p2 and p3, or in its only three fields.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cell size (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left empty, the longer side gets 400 to 1,000 cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left empty, it covers all the points with a margin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every input point, with its deviation or its new height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A GeoTIFF of ζ and its standard error in metres. PROJ can use it as a vertical grid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ζ contours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At a round interval.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Triangles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Between the control points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Method used: plane, quadratic, cubic, triangles or collocation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fit RMS (mm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leave-one-out RMS (mm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check RMS (mm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The corners in {layer} are unclear. Call their three fields p1, p2 and p3.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The layer for {name} could not be opened. Choose it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The geoid has no CRS. It was read as longitude and latitude on the points' datum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>EXTENT is empty or not on Earth. Check it and its CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The geoid has no data in EXTENT. Check the extent and its CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points with h_ell and h_level, or with zeta. Those with no levelled height are new points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ζ field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field that marks check points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A check point has true, 1, yes, x or check in it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard error of each ζ (mm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field '{field}' disagrees with ellipsoidal minus levelled height at {names}. The heights were used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>write check or 1 for a check point, and control or 0 for any other.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transfer heights from a benchmark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Carries one benchmark's levelled height to the other points by their differences in ellipsoidal height.

Straight up a building that is exact. Across a site ζ changes, so give a ζ model; without one, the standard error allows for a slope of 10″.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its levelled height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The field sd_u_mm takes its place where the layer has it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The benchmark and the other points, with ellipsoidal heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Benchmark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its name in the layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height of the benchmark (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard error of an ellipsoidal height (mm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Encoding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Such as UTF-8, Windows-1258 or TCVN3. Left empty, it is detected.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The name or number of a workbook's sheet, where several hold a table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Decimal mark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Needed only where every number is like 1,234, which could be either.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Detect</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Decimal point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Decimal comma</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Import baselines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reads GNSS baselines from a table or from Trimble's .asc exchange file.

A table needs from, to, dx, dy and dz. It may add the six covariance terms cxx to czz in m², or the standard errors sx, sy and sz.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The fields in file order, such as from_pt,to_pt,dx,dy,dz. Put - for any other column.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>File</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A text table, a workbook, or a Trimble exchange file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The datum of the file's stations. Left empty, it is WGS 84.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Columns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Baselines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines where the file places its stations, else a table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only where the file has them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} baselines were read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Import points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reads a list of points or a receiver's log into a layer that the other algorithms understand.

It takes text tables and workbooks with geocentric, geographic or plane coordinates and English or Vietnamese headers, and logs from RTKLIB, NMEA and Emlid.

The log says how the file was read. Where a file is ambiguous, the message names the option that settles it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A text table, a workbook (XLSX, XLS, ODS) or a receiver's log.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left empty, geocentric and geographic files are WGS 84, and plane coordinates are a local grid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The kind of coordinates and their order in the file. PNEZD is north-east; PENZD is east-north.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Geocentric X, Y, Z</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Latitude, longitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>North, east</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>East, north</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The fields in file order, such as name,northing,easting,h_level. Put - for any other column.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Columns H and h</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vietnamese practice has H ellipsoidal; international practice has h.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>H ellipsoidal, h levelled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>h ellipsoidal, H levelled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Needed only where every date is like 01/02/2024.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Day first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Month first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Receiver's name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For a log. Left empty, it is the file's name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Imported points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The fields that the file has, then its other columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} points were read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is not a number. Correct it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adjust a GNSS network</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adjusts baselines by least squares with their full covariances, and tests each one for a blunder.

Adjust it free first, to test the baselines alone, then fixed. A baseline that nothing checks is unchecked, not ok.

Tests use the stated covariances. Standard errors and ellipses are scaled by σ₀.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For baselines with no covariance: each axis gets this constant plus this many millimetres per kilometre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Multiplies every standard error. Processing software often states them several times too small.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from_pt, to_pt, dx, dy, dz, and cxx to czz where known.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Control points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Known stations, with ellipsoidal heights. They set the datum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Baseline error, constant (mm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Baseline error, scale (ppm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scale of the standard errors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cycle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Written to a field epoch, so that adjustments can be merged and compared.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adjusted stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deviations are given minus adjusted, at the control.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tested baselines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residuals are observed minus adjusted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>95 % ellipses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exaggerated. Fixed stations have none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No covariance for {names}: {mm:g} mm + {ppm:g} ppm was used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adjust a levelling network</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adjusts levelled height differences by least squares, weighted by length, and tests each one for a blunder.

Loops, and routes between benchmarks, are checked against the allowed misclosure. Give the points' positions to see the network on the map.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A loop may miss by this times the root of its length. Left empty, loops are tested statistically.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height differences</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from_pt, to_pt, dh in metres, and length_km.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Benchmarks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>name and h_level. Rows with no height are ignored.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Positions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points with the same names, to draw the network.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard error (mm/√km)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of one kilometre of levelling.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowed misclosure (mm/√km)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height difference field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Length field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adjusted heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points where positions are given, else a table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tested height differences</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a length must be above zero. Correct it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The lengths in '{field}' were read as kilometres. If they are metres, add (m) to its name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No position, and so not drawn: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fixed holds the control. Free only minimises its corrections, and so tests the observations alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The chance that a sound observation is flagged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Datum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fixed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Free</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Significance level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loops</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Short independent loops and repeated sides. Only those in doubt are drawn.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Degrees of freedom</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weighted sum of squared residuals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>σ₀: actual over stated precision</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number of observations and loops whose status is fail</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Control points that are not in the network: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{first} and {second} are the same file, '{path}'. Give each its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no place for the output {name}. Choose a file or a temporary layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left empty, the field called {role} is used, or a usual spelling of it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CRS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A self-contained page with the verdict, the tables and the charts. It prints on A4.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number of rows whose status is fail</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By the field and the CRS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Metres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Feet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>US survey feet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ellipsoidal height field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left empty, h_ell is used, or else Z. A missing height is never taken as zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unit of heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default h_ell is in metres, and Z or any other field is in the unit of the CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerance (mm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Names, separated by commas, to withhold from the fit and test it with.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Relative weights, such as 1/σ². Left empty, all points count equally.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weight field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leave blunders out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Otherwise they are flagged, but stay in the computation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Packed, 21.0106 is 21°01′06″. Angles with marks or spaces are always recognised.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Angles without marks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Decimal degrees</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Packed dd.mmss</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The EDM's standard error is this constant plus this many millimetres per kilometre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>EDM constant (mm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>EDM scale (ppm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How many times their true size vectors and ellipses are drawn. Left empty, a round factor is chosen.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exaggeration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Free station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finds a total station's position and orientation from directions and distances to control points.

It needs directions to three points, or directions and distances to two; more give a check. On a swaying floor, use the receivers' rest coordinates: the instrument moves with the floor.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>name, direction (clockwise, in degrees or as 12°34'56") and, if measured, the horizontal distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of its coordinates, with centring. On short sights it outweighs the instrument.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With site_n and site_e, or else northing and easting.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard error of a direction (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In one face.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard error of a control point (mm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Direction field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Station north (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Station east (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Azimuth of the circle's zero (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard error of the station in plan (mm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Control</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The directions were read as decimal degrees, but could all be packed dd.mmss. Set ANGLES to say which.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a direction is at most 360°. Convert gons to degrees.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Floor at rest from RTK</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gives each receiver's rest position from its RTK log, and the floor's shift and twist at each epoch.

Import each log, and merge the layers. Only fixed epochs are used, and wrong fixes are rejected. Log for about ten minutes, on all receivers at once.

Standard errors allow for correlation in time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Such as 2024-06-24 08:22:30 or 15:22:30+07. Without a zone it is UTC.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The position at that time is averaged over this long. 0 takes the instant.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The epochs of all receivers, with name, time and quality.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Solution field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without it there are no site coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Antenna height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vertically above the mark, for every receiver.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time of an instantaneous position</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Window (s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Receivers at rest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A point a receiver. Standard errors are those of the mean.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sway</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A point an epoch: the floor's centre, with its shift exaggerated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>TIME, '{time}', is not a time. Write it like 2024-06-24 08:22:30.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set out design points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gives the circle reading and the distance to each design point, and prints a field sheet.

On a tilted floor it also gives the length to lay along the floor, and says where that correction matters under the error budget.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From 'Free station'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of the steepest slope, in the site grid. Left empty, every sight gets the full tilt.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>name, northing and easting.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tilt of the floor (′)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In arc minutes: 14′ is 4 mm in a metre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Azimuth of the tilt (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowed error between two marks (mm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The error budget starts from it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It places the points on the map.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points to set out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The design points, with what to read and measure.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tilt that matters at the longest sight (′)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The longest sight is {distance:.0f} m. Check that the station's north and east are not swapped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a standard error cannot be negative. Correct it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fields {fields}, else {sigma}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard error of a coordinate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every cycle in one layer. A point keeps its name from cycle to cycle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cycle field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Base cycle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard error of a coordinate (mm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In one cycle. The fields sd_n_mm, sd_e_mm and sd_u_mm take its place where the layer has them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Detect displacement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gives each point's movement since the base cycle, and whether it is significant.

Name the reference points thought to be stable. Those that moved are found and reported, and each cycle is shifted onto the rest. Without reference points, coordinates are compared as they are.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A movement in plan is significant where its arrow leaves the ellipse.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left empty, it is the first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reference points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Names, separated by commas, of points thought to be stable.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It holds in plan and in height separately. A significant movement within it gets a warning.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Movements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every input point. Deviations are NULL in the base cycle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Movement vectors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exaggerated arrows from the base points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reference points that moved, separated by commas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check verticality</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gives the lean of check points plumbed up a structure, and each floor's shift and twist.

A lean is a point's north and east minus those of the same point in the base cycle. Give the allowed lean from the contract: without it, nothing passes or fails.

A plummet follows gravity, not the ellipsoid's normal. Give ξ and η to correct for that: 10″ is 4.8 mm in 100 m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From 'Deflection of the vertical', on the same datum as the points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It adds to the standard error of each lean.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left empty, it is the lowest floor.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Structure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sets how precisely a lean must be measured. It does not set the allowed lean.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowed lean: N of 1:N</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1000 allows 1 mm for each metre of rise.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowed lean: at most (mm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A cap at any height. The smaller limit applies.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A point of the base cycle. Left empty, their centroid is used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leans and azimuths then follow the building's axes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each point on its own vertical</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For wide sites. Verticals 200 m apart diverge by 5 mm over a rise of 160 m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leans</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lean vectors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Floors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The shift and twist of each later cycle, at its centroid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the geometry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are no plane coordinates in {layer}. It needs the fields {fields}, or points in a projected or local CRS. For GNSS points, apply a site grid first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source> or </source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fields {fields}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{names} in {layer} lacks a plane coordinate. Fill it in, or remove the point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The coordinates of {layer} are not degrees. Its CRS was ignored.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{place} is not a single point. Run 'Multipart to singleparts' and give each point a name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{names} in {layer} has no position. Give it one, or remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no CRS on {layer}. Set its real CRS in the layer's properties, or import it with one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The geocentric {layer} lacks Z. Load it with its Z column, or use 'Import points'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>geocentric coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no ellipsoidal height for {names} in {layer}. Fill in the field h_ell, choose another height field, or give the points a Z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>field '{field}'</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Z in '{crs}' is a levelled height, so it was not used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every Z in {layer} is 0. Check that the heights were not lost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The CRS is not in metres. Heights from {source} were read in units of {unit:.7g} m; HEIGHT_UNIT can say otherwise.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}, {count} rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ellipsoidal heights from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>layer '{name}'</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are no features in {layer}. Choose another layer, or check its selection and filter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no field '{field}' in {layer}. Choose from {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fields {names} of {layer} could each be {role}. Choose one under Advanced parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no field '{role}' in {layer}. Choose one of {names} under Advanced parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{name}' in {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a weight must be above zero. Correct it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field '{field}' of {layer} does not hold times. Write them like 2024-06-24 08:20:00.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The weakest station is {name}: its 95 % ellipse reaches {size}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The weakest side is {name}, at 1:{ratio:.0f}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GNSS network adjustment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inputs, datum and method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Charts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Precision</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Control: given minus adjusted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The weakest point is {name}, with a standard error of {size}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Levelling network adjustment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing is redundant, so nothing is checked. Standard errors are the stated ones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The global test fails: σ₀ = {sigma0:.2f}, where {low:.2f} to {high:.2f} is expected.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The observations agree better than stated: σ₀ = {sigma0:.2f}, where {low:.2f} to {high:.2f} is expected.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The global test passes: σ₀ = {sigma0:.2f}, where {low:.2f} to {high:.2f} is expected.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Likely blunders: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left out of the fit as blunders: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No observation fails its test.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} of {total} loops fail.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} observations are unchecked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Observations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residuals are observed minus adjusted. An observation is flagged where its test exceeds {critical:.2f} (significance {alpha:g}, on the stated precisions). The detectable bias is found {power:.0f} % of the time. Standard errors are scaled by σ₀.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The network, with each baseline by its test.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Origin and site height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heights: {verdict}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points are projected straight onto the topocentric plane, so their coordinates depend on their height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each point is moved along its own normal to the site height, and then onto the topocentric plane.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Worst error of the exported CRS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site grid calibration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parameters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Common points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For other programs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A deviation is known minus computed; a leave-one-out deviation is that from a fit without the point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Blunders in the common points: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Beyond the tolerance: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing checks this fit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every common point is within {mm:g} mm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No tolerance was given, and no single point stands out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{model} through {count} points: RMS {rms}. The worst is {name}, at {worst}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} check points: RMS {rms}, worst {worst}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shift east</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shift north</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Azimuth of the grid's north</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fixed at 1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slope east</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slope north</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Levelled minus ellipsoidal height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deviations in plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>East</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>North</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} of {total} distances fail: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All {total} distances pass.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>RMS {rms}, worst {worst}. The common scale difference is {ppm}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Beyond twice the EDM's standard error: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>three times the EDM's standard error</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>EDM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A deviation is the measured horizontal distance minus the computed one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deviation against distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All {total} compared points are within {mm:g} mm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No tolerance applies, so nothing passes or fails.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>RMS {plan} in plan and {height} in height. The mean deviation is {north} north and {east} east.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Comparison of points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A deviation is the reference minus the input.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moved significantly: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No point moved significantly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reference points that moved, and were kept out of the datum: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Origin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A movement is later minus base. It is significant outside the point's 95 % ellipse, or beyond 99.9 % in height. Points and cycles are taken as uncorrelated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Movement in plan, up to cycle '{epoch}'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Displacement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shift removed from each cycle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>None: no reference points were named, so coordinates are compared as given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Movement by cycle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Movement by cycle, of the points that moved most.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>none</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ζ is ellipsoidal minus levelled height. A deviation is known minus fitted ζ; a leave-one-out deviation is that from a fit without the point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Automatic keeps the simplest method unless another has a leave-one-out RMS at least {percent:.0f} % lower. Check points play no part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GPS levelling</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surface</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Methods compared</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Blunders in the control: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing checks this surface.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No blunder was found, and every deviation is within {mm:g} mm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No blunder was found in the control.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{method} through {count} control points: leave-one-out RMS {rms}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} check points: RMS {rms}, worst {worst}; {inside} lie within their 95 % interval.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check points far beyond their standard error: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The exact plane in each of {count} triangles, and the least-squares plane outside them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Centre</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Constant</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coefficient of {term}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plane in B and L, in degrees</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Signal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Correlation length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Noise of one ζ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>n and e are kilometres north and east of the centre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The surface is added to the geoid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deviations: leave-one-out at control points, plain at check points. Up is positive.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Histogram of the deviations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is precise enough to correct leans with.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is too uncertain to use.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The total is {total} towards {azimuth}. Over a rise of {rise:g} m, a plumb line drifts {north} north and {east} east.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ξ and η are minus the slopes north and east of a least-squares plane through ζ. They hold on this datum only. Their errors use {sigma:.1f} mm for each ζ: the stated precision, or the fit's own where that is worse.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deviations from the plane. Up is positive.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>yes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Warnings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surveyed by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Checked by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A chart is left out, because matplotlib is not installed: {caption}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The first {shown} of {count} rows. The layer holds them all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>OK</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Warning</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Failed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unchecked</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The floor at rest is known to {error} in plan, or better.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It swayed by {rms} RMS, and by {most} at most.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{used} epochs were used and {dropped} dropped, of which {wrong} were wrong fixes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Period (UTC)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Antenna height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Axes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>True north and east</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The rest position is the mean of the fixed epochs, corrected for sway during gaps. Its standard errors allow for correlation in time, but cannot show errors that last longer than the log, such as the base's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At the chosen time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Minutes from the start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At rest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sway against time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sway in plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sights do not fit. The worst is to {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sights fit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing checks this station.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>North {north:.4f} m, east {east:.4f} m, ± {error:.1f} mm. The circle's zero has the azimuth {orientation}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Orientation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A least-squares resection. Residuals are observed minus adjusted; a sight is flagged where its test exceeds 3.29.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Correct for the floor's tilt at {count} of {total} points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>None of the {total} points needs a correction for tilt.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At the longest sight, {distance:.1f} m, a tilt matters above {limit:.1f}′.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>in an unknown direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>along {azimuth:g}°</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{relative:g} mm between marks: {mark:.1f} mm a mark, {setting:.1f} mm for setting out, {tilt:.1f} mm for tilt</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Station, north and east</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Azimuth of the circle's zero</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tilt of the floor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Error budget</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Setting-out sheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points, clockwise</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The station and its sights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Verticality check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coordinates in the frame</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} of {total} leans exceed the tolerance: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All {total} checked leans are within the tolerance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The greatest lean is {lean} towards {azimuth} at {point}, over a rise of {rise} (1:{ratio}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} of {total} leans are significant at 95 %.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The survey was not precise enough for this kind of structure at {count} of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The survey was precise enough for this kind of structure.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} rows could not be checked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>at most {mm:g} mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>not applied</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A lean is a point's north and east minus those of the same point in the base cycle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each point is taken in the frame of its own base point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All points are taken in one topocentric frame at the base.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The drift of the plumb line, ξ and η times the rise, is subtracted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leans are from the ellipsoid's normal: a deflection of 10″ would change them by 4.8 mm in 100 m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leans and azimuths follow the site grid, whose north has the true azimuth {azimuth:.4f}°.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plan of the leans, by cycle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lean (mm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lean against height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The table has no column {role}. Rename its header, or name the columns in COLUMNS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The standard errors in '{column}' are too large to be metres. Add their unit, such as (mm), to the header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Role</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Status</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Blunder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outside the control</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Solution</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Latitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ellipsoidal height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Levelled height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Known ζ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Geocentric X</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Geocentric Y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Geocentric Z</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Northing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Easting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site north</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site east</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Δ north</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Δ east</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Δ up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Δ in plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Azimuth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Twist, clockwise</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>N of 1:N</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard error</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>σ north</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>σ east</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>σ up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leave-one-out deviation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Semi-major axis, 95 %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Semi-minor axis, 95 %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plane above the level surface</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Length distortion</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Δ height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leave-one-out in height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard error in height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Δ X</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Δ Y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Δ Z</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measured</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Computed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deviation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fitted ζ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Computed levelled height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height above the benchmark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>First corner</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Second corner</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Third corner</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fit RMS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leave-one-out RMS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Worst leave-one-out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check RMS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deflection north, ξ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deflection east, η</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard error of ξ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard error of η</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Total deflection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variance of X</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Covariance of X and Y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Covariance of X and Z</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variance of Y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Covariance of Y and Z</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variance of Z</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>σ X</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>σ Y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>σ Z</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Test</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Redundancy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Detectable bias</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residual north</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residual east</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residual up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height difference</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sides</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Misclosure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Epochs used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Epochs dropped</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wrong fixes among them</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site north at the time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site east at the time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sway north at the time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sway east at the time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Receivers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Circle reading</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Horizontal distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residual of direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residual sideways</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residual of distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along the floor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Correction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Correction needed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rise</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tilt</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard error needed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Precise enough</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Significant</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moved</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reference point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stable reference points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no file '{path}'. Choose it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{name}' is larger than the limit of {limit} MB. Split it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{path}' cannot be read: {reason}. Close it in other programs and check its permissions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{path}' cannot be written: {reason}. Close it in other programs, or choose another place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The table has no filled columns {roles}. Check LAYOUT, or name the columns in COLUMNS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>X, Y and Z could be geocentric near the equator, or plane coordinates with a height. Set LAYOUT.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Angles without marks: packed dd.mmss</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The angles were read as decimal degrees, but every one, such as '{value}', could also be packed dd.mmss, which lies kilometres away. Set ANGLES to say which.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>X could be the latitude or the longitude. Name the columns in COLUMNS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file holds plane coordinates, but '{crs}' is not a projected CRS. Choose the projected one, or none for a local grid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>X could be the northing or the easting, and neither the header nor a CRS's area settles it. Set LAYOUT to north-east or east-north, and check the CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>X is the {axis}: only that order lies in the area of {crs}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>easting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>northing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With north and east swapped they would lie inside.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check the zone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points lie outside the area of {crs}. {doubt}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>LAYOUT and the header disagree on which column is north. The header was followed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file has both H and h. Which is ellipsoidal? Vietnamese practice has H ellipsoidal and h levelled; international practice is the reverse. Set HEIGHTS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Column '{column}' was taken as the {kind} height. If it is not, name the columns in COLUMNS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ellipsoidal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>levelled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The coordinate system is in feet, so heights were read as feet. If they are metres, add (m) to their header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{name}' holds no positions: only a header, epochs without a solution, or damaged lines ({count}). Check that the receiver was logging.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Receiver '{name}': {fixed} of {count} epochs are fixed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} damaged or cut-off lines were skipped: {lines}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Satellites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Altitude above the receiver's geoid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The receiver's geoid separation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The log has no checksums, so damage cannot be seen.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The log has no dates (RMC or ZDA). Its times are of the day only, and are shown in January 1970.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Some sentences lack the altitude or the geoid separation, so their h_ell is NULL.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} epochs without a position were skipped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>NMEA log. Ellipsoidal height is altitude plus geoid separation. Times are UTC.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No column of names was found, so the points were numbered. COLUMNS can name one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Times without a zone were taken as UTC.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{names} lies {km:.0f} km from the other points. Check it for a typing error.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The log's heights are above a geoid, so they went to h_level. For h_ell, export ellipsoidal heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>RTKLIB solution, with {form}. Its times are {scale}, and are given in UTC.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The log has no header, or several that differ, so its time scale and heights are unknown. Export it again as one file with its header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The log holds baselines from the base, not positions. Export it as latitude and longitude, or geocentric.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The log's header does not say whether heights are ellipsoidal. Export it again with its whole header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The log is on the datum '{datum}'. Choose that CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The geoid '{name}' cannot be read: {reason}. Save it as a GeoTIFF.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The surface is written as a GeoTIFF. Give it a name that ends in .tif.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The contours could not be drawn: {reason}. Skip that output.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{name}' holds '{found}', not '{wanted}'. Choose the file that the matching algorithm saved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{name}' has version {found} and was saved by a newer Site Geodesy. Update the plugin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{name}' is damaged, or is not a '{wanted}' file ({reason}). Save it again from its algorithm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>this is not an angle. Write it like 21.0184688 or 21°01'06.49".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>only the last part of an angle may have decimals. Correct it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>minutes and seconds must be below 60. Correct it, or check ANGLES.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the hemisphere letter does not suit this column or its sign. Check the columns' order.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The table has a header but no rows. Check that the right file and sheet were chosen.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Skipped titles, rules and comments: lines {lines}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Skipped as notes below the table: lines {lines}, beginning '{text}'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line} lies in the table but has no usable numbers: '{text}'. Complete it, remove it, or begin it with # to make it a comment.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line} has {found} values where the table has {width} columns: '{text}'. Look for a missing value, or for the separator inside a name or a number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no value at {place}, column '{column}'. Fill it in, or remove the row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{value}' at {place}, column '{column}': {problem}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{date}' could have the day or the month first, and no other date settles it. Set DATES when importing, or write dates like 2024-02-01.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The dates from '{date}' on are not all valid in one order of day and month. Correct them, or check DATES.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line} is longer than the limit of {limit} characters. Check that this is a table, with a row on each line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{encoding}' is not a known encoding. Use UTF-8, UTF-16, Windows-1258, Windows-1252 or TCVN3.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line} is not {encoding} text. Set ENCODING, or save the file again as UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file's encoding is uncertain: '{ours}' in {encoding} would be '{theirs}' in {rival}. If the accents look wrong, set ENCODING.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>COLUMNS has an unknown or repeated name: {names}. Use each of {known} at most once, and - for any other column.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>COLUMNS must name {roles}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file has no header, and its columns are not in a usual order. Name them in COLUMNS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>this is not a number. Correct it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the other numbers have '{mark}' as their decimal mark. Use one style.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the mark could be a decimal mark or separate thousands. Correct it, or set DECIMAL when importing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tab</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>semicolon</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>comma</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>spaces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{name}' is empty. Check that it was saved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No table was found in '{name}', which begins '{text}'. It needs a header that names {roles}. For other headers or none, set COLUMNS or LAYOUT.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sheets {names} each hold such a table. Choose one in SHEET.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Workbook ({format}), sheet '{sheet}'</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Encoding: {encoding}. Separator: {separator}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>line {line}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Columns {titles} could each be {role}. Rename all but one, or name the columns in COLUMNS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Decimal mark: {mark}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>kept as '{name}'</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Columns: {columns}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Column '{column}' is blank on lines {lines}: each was given the value above it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{name}' is not a workbook that can be read: it is damaged, locked by a password or of another kind. Save it again as XLSX or CSV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This QGIS cannot read {format} files. Save the file as XLSX or CSV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{name}' unpacks to more than the limit of {size} MB or {cells} cells. Save the sheet you need as CSV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line} says '{text}'. Export the file again in metres and degrees, with mark-to-mark vectors.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{name}' holds no GNSS vectors. Select them before exporting.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trimble exchange file. Encoding: {encoding}. Stations are taken to be on {datum}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The vectors on lines {lines} seem to be disabled in the project, but were imported.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations on lines {lines} have no position, and are not listed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line} is cut short. Export the file again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is only one cycle, {names}. Merge at least two cycles into the layer, or choose the field that tells them apart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{names} occurs twice in cycle '{epoch}'. Rename or remove the repeat.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the cycles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cycle '{epoch}'</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No point of the base cycle '{epoch}' is in another cycle. A point must keep its name in every cycle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not in the base cycle '{epoch}', and so unchecked: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The datum of cycle '{epoch}' rests only on {names}. Add reference points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cycle '{epoch}' has none of the reference points. Measure them, or name others.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No stable set of reference points was found in cycle '{epoch}': no clear half of them moved as one. Name other reference points, or check their standard errors.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In cycle '{epoch}' most points share a movement of {size:.1f} mm. If that is a difference of datum, name stable points in REFERENCE to remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>feet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>centimetres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>millimetres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>kilometres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{model} through {count} common points has no redundancy: any error in them, even north and east swapped, goes unseen. Add a common point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The heights have no redundancy, so nothing checks them. Add a levelled point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Far outside the common points, where errors grow: {names}, up to {distance:.0f} m from their centre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{model} needs at least {least} common points, and there are {count}. Common points have the same name in both layers, and are not withheld as checks.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The common points {names} coincide in one of the layers. Correct their coordinates, or use points that lie apart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The common points lie on a line, which is not enough for: {model}. Add one off the line, or choose a simpler model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>North and east seem to be swapped in one layer: the common points miss by {direct:.3f} m as given, but by {swapped:.3f} m when swapped. Surveyors write X for northing; GIS and CAD write X for easting.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The transformation is a mirror image. Check whether north and east are swapped in one layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The scale is {scale:.6g}: the {which} coordinates seem to be in {unit}. Convert them to metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>input</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The scale is {ppm:+.0f} ppm from 1, so site distances will not match a total station's. Check the common points, the site height, and that the design is in ground metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The exported CRS departs from the grid by up to {error:.1f} mm on this site. Use it for drawings, and the grid file or the pipeline for coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>2D similarity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>2D rigid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>2D affine</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>3D similarity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inclined plane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The list names {names} twice. Give each name once.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{name}' could be any of {names} in {source}. Spell it exactly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{name}' is not in {source}. Choose from {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{names} occurs more than once in {source}. Rename or remove the repeats, or select one of each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A blunder lies in one of {names}, but the network cannot tell which. Observe them again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left out {name}: its test is {test:.1f}, against a limit of {limit:.2f}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{names} fits only when reversed. Swap its two stations, or its signs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing checks {names}: a blunder there goes straight into the result.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Most tests are high. If there is no gross blunder and the control is sound, the stated precisions are too optimistic by about σ₀ = {sigma0:.1f}: scale them, and test again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The network has {count} stations, and the limit is {most}. Split it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Taken as the stations of the same name in another case: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{names} runs from a point to itself. Correct its names.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The covariance of {names} is not positive definite. Check the order of its six terms, and that they have not been rounded.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the network</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These stations are not connected to any control point: {names}. Check the spelling of names, or add a control point among them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points were transformed in 3D from {source} to {target} by '{operation}' (stated accuracy: {accuracy}). For millimetre work, use one datum throughout.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>unknown</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{names} cannot be on Earth: the first has latitude {lat:.4f}, longitude {lon:.4f} and height {h:.0f} m. Check the CRS, the units and the order of the coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PROJ cannot use this coordinate system: {reason}. Choose another CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No 3D transformation from {source} to {target} is known for this place, and heights on two datums cannot be mixed. Give both inputs on one datum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Receiver '{name}' has no fixed epoch among its {count}. Log again with an RTK fix.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Receiver '{name}' has two epochs at {time}. Give each log its own name, and merge it only once.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The logs do not overlap: '{first}' is fixed for {first_span}, and '{second}' for {second_span} (UTC). Check their dates and time scales, or run them one at a time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The last epochs of {names} were rejected. If it was moved then, the result is its earlier place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Receiver '{name}' was moved during its log, or held a wrong fix for long: by {size:.2f} m, from about {time} UTC. Select the epochs of one place, and run again on the selection.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{names} is fixed for under two minutes, too short to average out sway and multipath.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>TIME, {time} UTC, is outside the log or in a gap. The fixed epochs run from {start} to {end} UTC; a time without a zone is read as UTC.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sights do not fit the control points. Check their names, and that all are in one face.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sights have no redundancy, so nothing checks the station. Add a sight or a distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The station is weak: it is near the danger circle, or its sights span a narrow angle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sights do not fit as well as the stated precisions. Do not set out until the cause is found.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The station is on or near the danger circle through the control points, where directions cannot place it. Measure two distances, or move the instrument.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sights fit only as a mirror image. North and east are swapped in the control, or the circle reads anticlockwise.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are too few sights. A station needs directions to three points, or directions and distances to two.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The site is wide for a plane: {km:.1f} km from the origin, lengths are distorted by {length:.1f} mm and the plane is {rise:.2f} m above the level surface. Split the site if that matters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>High-rise building</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chimney</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Silo or tank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>TV tower or mast</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Level with the base cycle, so there is no tilt and no 1:N: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points are far enough from the origin for their verticals to diverge: that adds up to {drift:.1f} mm to a lean. Tick 'Each point on its own vertical' to remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{names} looks like a blunder, and tilts the result. Correct or withhold it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The deflection is too uncertain to use: ±{xi:.1f}″ in ξ and ±{eta:.1f}″ in η. Spread the levelled points wider.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No place on Earth has a deflection this large. Check the heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Three points leave no check. Standard errors assume {sigma:g} mm for each ζ.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The geoid '{geoid}' does not cover {names}, or has no data there. Check its CRS and extent, or fit without it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The surface would have {cells:.0f} million cells, and the limit is {most}. Choose a larger CELL_SIZE (it is in metres) or a smaller EXTENT.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A table of triangles was given, but another method. Choose Triangles, or remove the table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the control points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The triangle {names} has no area. Correct the table of triangles.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A blunder among {names} is a corner of a named triangle, and cannot be left out. Correct its height or the table of triangles.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flagged as blunders but still in the fit: {names}. Correct them, or tick 'Leave blunders out'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The fit has no redundancy, so nothing checks the control. Standard errors assume {sigma:g} mm for each ζ.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With only {count} control points, a blunder cannot be found and standard errors are rough.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Collocation was not tried: it takes at most {most} control points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{method} needs at least {least} control points, and there are {count}. Level more points, withhold fewer, or choose a simpler method.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Collocation takes at most {most} control points, and there are {count}. Split the area, or choose another method.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The control points lie on a line, so the slope across it is unknown. Add one off the line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ζ is extrapolated at {names}, outside the control and up to {km:.2f} km from the nearest control point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without a model, ζ is taken as constant. At {distance:.0f} m from the benchmark, a typical slope of 10″ is {error:.0f} mm; sd_mm includes that. Give a MODEL to correct for it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The control points lie along lines or a curve that leave this surface undetermined. Add points between them, or choose a simpler method.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Automatic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Quadratic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cubic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Collocation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Some points are thousands of kilometres from the control. Check their CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{names} cannot be a check point without a levelled height. Fill it in, or take it off the list.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At least 3 control points are needed, and there are {count}. A control point has both an ellipsoidal and a levelled height (or ζ), and is not withheld as a check.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{names} are at one place, but their ζ differ by {difference:.1f} mm. Remove one, or make it a check point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{names} repeats another control point, and counts once.</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
