<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.example.rolling">
  <implementation class="org.example.rolling.RollingHorizonSolver"/>
  <property name="forebay.solver.id" value="rolling-horizon"/>
  <service>
    <provide interface="org.forebay.solver.stages.ModelSolver"/>
  </service>
</scr:component>
