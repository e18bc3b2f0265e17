<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.forebay.solver.sddp">
  <implementation class="org.forebay.solver.sddp.SddpSolver"/>
  <property name="forebay.solver.id" value="sddp"/>
  <service>
    <provide interface="org.forebay.solver.Solver"/>
    <provide interface="org.forebay.solver.stages.ModelSolver"/>
  </service>
</scr:component>
