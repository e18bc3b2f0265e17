<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.example.probe">
  <implementation class="org.example.probe.ProbeSolver"/>
  <property name="forebay.solver.id" value="probe"/>
  <service>
    <provide interface="org.forebay.solver.Solver"/>
  </service>
</scr:component>
