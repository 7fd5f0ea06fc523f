function startup(data) {
  console.log('Version', data.version, 'is ready.');
}

function shutdown() {}
function install() {}
function uninstall() {}
