// The library has started before this file is run, and stops only after `shutdown`.
Components.utils.import('chrome://greeting-library/content/Greetings.jsm');

function startup() {
  console.log(Greetings.hello('world'));
}

function shutdown() {
  console.log(Greetings.goodbye('world'));
}

function install() {}
function uninstall() {}
