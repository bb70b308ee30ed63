@echo off
rem Standin.exe is a windowed program, even as Node: it gets no keyboard, and does not know its console for a terminal.
rem So the commands that open no window run on a Node of their own.
setlocal
if "%~1"=="" goto window
if "%~1"=="edit" goto window
if "%~1"=="present" goto window
"%~dp0..\resources\node.exe" "%~dp0..\resources\app\dist\node\standin.cjs" %*
exit /b %errorlevel%

:window
"%~dp0..\Standin.exe" %*
exit /b %errorlevel%
