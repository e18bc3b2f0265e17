<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.forebay.solver.sdp">
  <implementation class="org.forebay.solver.sdp.SdpSolver"/>
  <service>
    <provide interface="org.forebay.solver.Solver"/>
    <provide interface="org.forebay.solver.stages.ModelSolver"/>
  </service>
  <property name="forebay.solver.id" value="sdp"/>
</scr:component>
