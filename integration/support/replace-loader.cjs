// A loader that Decant has never heard of.
module.exports = function replace(text) {
  const { from, to } = this.getOptions();
  return text.replace(from, to);
};
