const { ActionButton } = require('sdk/ui/button/action');
const base64 = require('./base64');

ActionButton({
  id: 'base64',
  label: 'base64',
  icon: './icon-16.png',
  onClick() {
    const encoded = base64.btoa('hello');
    console.log(encoded);
    console.log(base64.atob(encoded));
  },
});
