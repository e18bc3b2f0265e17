<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.forebay.ui.launch.study">
    <intAttribute key="org.forebay.format" value="1"/>
    <mapAttribute key="org.forebay.options">
        <mapEntry key="iterations" value="7"/>
    </mapAttribute>
    <stringAttribute key="org.forebay.solver" value="ddp"/>
    <stringAttribute key="org.forebay.study" value="PROJECT/caconde-linear.study"/>
    <intAttribute key="org.forebay.threads" value="1"/>
</launchConfiguration>
