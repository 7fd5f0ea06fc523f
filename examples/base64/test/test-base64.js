const base64 = require('../base64');

exports['test atob'] = (assert) => {
  assert.equal(base64.atob('aGVsbG8='), 'hello', 'atob works');
};

exports['test btoa'] = (assert) => {
  assert.equal(base64.btoa('hello'), 'aGVsbG8=', 'btoa works');
};

exports['test empty string'] = (assert) => {
  assert.throws(() => base64.atob(), 'empty string check works');
};

require('sdk/test').run(exports);
