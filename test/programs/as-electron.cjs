// For --require. Makes Node say that it is the one inside Electron.
process.versions.electron = '45.0.0';
