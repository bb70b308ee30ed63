appId: org.standin.app
productName: Standin
copyright: MIT licence
icon: assets/icon.png
directories:
  output: release
  buildResources: assets
artifactName: ${name}-${version}-${os}-${arch}.${ext}
publish: null

# node-pty and the video's canvas use Node-API, so the builds that npm installed also suit Electron.
npmRebuild: false
files:
  - dist/{node,renderer,player}/**
  - demos/**
  - LICENSE
  - "!node_modules/node-addon-api"
  - "!node_modules/node-pty/{node-addon-api,deps,scripts,src,third_party,typings}"
  - "!node_modules/node-pty/build/{Makefile,*.mk,*.gypi,*Makefile,Release/obj*,Release/.deps}"
  - "!node_modules/node-pty/prebuilds/!(${platform}-*){,/**}"
  - "!node_modules/h264-mp4-encoder/embuild/dist/*.web.js"
  - "!node_modules/x11/{autogen,browser,docs,scripts,website}"
  - "!node_modules/**/*.{map,pdb,test.js}"
asarUnpack:
  - node_modules/node-pty/**
  # On Windows the canvas reads a data file beside its own library.
  - node_modules/@napi-rs/canvas-*/**

win:
  target: [nsis, portable]
  # bin\standin.cmd runs the app's files on a plain Node, which cannot read an archive.
  asar: false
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
  # Electron 44 and later do not start on an older one.
  minimumSystemVersion: "13.0"
  extendInfo:
    # From macOS 15, a child's traffic counts as the app's, and without this is refused with no question asked.
    NSLocalNetworkUsageDescription: Programs that you record or run live, such as ssh, may connect to your local network.
    # The app takes a dropped folder, and is never offered as the way to open one.
    CFBundleDocumentTypes:
      - CFBundleTypeName: Demo folder
        CFBundleTypeRole: Editor
        LSHandlerRank: None
        LSItemContentTypes: [public.folder]

linux:
  target: [AppImage, tar.gz]
  executableName: standin
  # By default the AppImage's menu entry passes --no-sandbox.
  executableArgs: []
  category: Development
  syncDesktopName: true
