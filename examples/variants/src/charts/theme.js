export const theme = { bar: '#' };

// Because of this effect, no bundler could drop the module by itself.
document.documentElement.dataset.chartTheme = 'plain';
