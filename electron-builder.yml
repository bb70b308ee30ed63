appId: org.standin.app
productName: Standin
copyright: MIT licence
icon: assets/icon.png
directories:
  output: release
  buildResources: assets
artifactName: ${name}-${version}-${os}-${arch}.${ext}
publish: null

# Everything else is bundled into dist. node-pty uses Node-API, so the build that npm made also suits Electron.
npmRebuild: false
files:
  - dist/{node,renderer,player}/**
  - demos/**
  - LICENSE
  - "!node_modules/node-addon-api"
  - "!node_modules/node-pty/{node-addon-api,deps,scripts,src,third_party,typings}"
  - "!node_modules/node-pty/build/{Makefile,*.mk,*.gypi,*Makefile,Release/obj*,Release/.deps}"
  - "!node_modules/node-pty/prebuilds/!(${platform}-*){,/**}"
  - "!node_modules/**/*.{map,pdb,test.js}"
asarUnpack:
  - node_modules/node-pty/**

win:
  target: [nsis, portable]
nsis:
  artifactName: ${name}-${version}-setup.${ext}
portable:
  artifactName: ${name}-${version}-portable.${ext}
  # Each start unpacks into a folder of its own. By default a second one deletes the files of the first.
  unpackDirName: true

mac:
  target: dmg
  # With no signature at all, a downloaded arm64 app is called damaged. An ad hoc one cannot have the hardened runtime.
  identity: "-"
  hardenedRuntime: false
  category: public.app-category.developer-tools

linux:
  target: [AppImage, tar.gz]
  executableName: standin
  # By default the AppImage's menu entry passes --no-sandbox.
  executableArgs: []
  category: Development
  syncDesktopName: true
