// Jest 27 does not read "exports", and looks for decant-imports/jest here.
module.exports = require('./dist/hosts/jest.js');
