// An SDK module has no window, so these two come from the platform.
const platform = require('resource://gre/modules/Services.jsm');

exports.atob = (encoded) => platform.atob(encoded);
exports.btoa = (text) => platform.btoa(text);
