<?xml version="1.0" encoding="UTF-8"?>
<!-- A gabled roof, a surface in 3D. Its two slopes, each 5 by 8, unfold into a rectangle of 10 by 8. -->
<xml>
  <Geometry type="TensorBSpline2" id="0">
    <Basis type="TensorBSplineBasis2">
      <Basis type="BSplineBasis" index="0"><KnotVector degree="1">0 0 1 1</KnotVector></Basis>
      <Basis type="BSplineBasis" index="1"><KnotVector degree="1">0 0 1 1</KnotVector></Basis>
    </Basis>
    <coefs geoDim="3">
      -4 0 0
       0 0 3
      -4 8 0
       0 8 3
    </coefs>
  </Geometry>
  <Geometry type="TensorBSpline2" id="1">
    <Basis type="TensorBSplineBasis2">
      <Basis type="BSplineBasis" index="0"><KnotVector degree="1">0 0 1 1</KnotVector></Basis>
      <Basis type="BSplineBasis" index="1"><KnotVector degree="1">0 0 1 1</KnotVector></Basis>
    </Basis>
    <coefs geoDim="3">
      0 0 3
      4 0 0
      0 8 3
      4 8 0
    </coefs>
  </Geometry>
  <MultiPatch parDim="2" id="2">
    <patches type="id_range">0 1</patches>
    <interfaces>0 2 1 1 0 1 1 1</interfaces>
    <boundary name="eaves">0 1 1 2</boundary>
    <boundary name="gables">0 3 1 3 0 4 1 4</boundary>
  </MultiPatch>
</xml>
