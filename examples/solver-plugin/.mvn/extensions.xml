<?xml version="1.0" encoding="UTF-8"?>
<!-- Keeps Maven from loading the build extension of a checkout around this project. -->
<extensions/>
