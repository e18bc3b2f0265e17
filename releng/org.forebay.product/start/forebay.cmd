@echo off
rem Starts Forebay: the workbench with no arguments, else a command. See docs\installing.md.
setlocal
set "INSTALL=%~dp0."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not defined FOREBAY_HOME set "FOREBAY_HOME=%USERPROFILE%\.forebay"
if not defined FOREBAY_EXAMPLES set "FOREBAY_EXAMPLES=%INSTALL%\examples"
rem Before a closing quote, a backslash would make that quote part of the path.
if "%FOREBAY_HOME:~-1%"=="\" set "FOREBAY_HOME=%FOREBAY_HOME%."
if "%FOREBAY_EXAMPLES:~-1%"=="\" set "FOREBAY_EXAMPLES=%FOREBAY_EXAMPLES%."
set "HEAP="
if defined FOREBAY_HEAP set "HEAP=-Xmx%FOREBAY_HEAP%"

if exist "%INSTALL%\runtime\bin\java.exe" (
  set "JAVA=%INSTALL%\runtime\bin\java.exe"
  goto start
)
"%JAVA%" -version 2>&1 | findstr /r /c:"version .2[1-9]" /c:"version .[3-9][0-9]" >nul
if errorlevel 1 (
  echo forebay: found no Java 21 or newer. Install one from https://adoptium.net, or set JAVA_HOME to its folder. 1>&2
  exit /b 1
)

:start
"%JAVA%" "@%INSTALL%\lib\jvm.options" "-Dforebay.install=%INSTALL%" "-Dforebay.home=%FOREBAY_HOME%" "-Dforebay.examples=%FOREBAY_EXAMPLES%" %HEAP% %FOREBAY_OPTS% -cp "%INSTALL%\lib\framework.jar;%INSTALL%\lib\launcher.jar" org.forebay.launcher.Main %*
exit /b %errorlevel%
