var EXPORTED_SYMBOLS = ['Greetings'];

var Greetings = {
  hello: (name) => 'Hello, ' + name + '!',
  goodbye: (name) => 'Goodbye, ' + name + '.',
};
