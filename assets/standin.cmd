@echo off
rem The packaged app is a windowed program: a console does not wait for it, and Electron prints an empty line first.
rem So the commands that open no window go straight to the Node inside it.
setlocal
set "app=%~dp0..\Standin.exe"
if "%~1"=="" goto window
if "%~1"=="edit" goto window
if "%~1"=="present" goto window
set ELECTRON_RUN_AS_NODE=1
"%app%" "%~dp0..\resources\app.asar\dist\node\standin.cjs" %*
exit /b %errorlevel%

:window
"%app%" %*
exit /b %errorlevel%
