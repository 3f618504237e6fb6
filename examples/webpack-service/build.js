import webpack from 'webpack';
import config from './webpack.config.cjs';

webpack(config, (error, stats) => {
  console.log(error ?? stats.toString('minimal'));
  process.exitCode = error || stats.hasErrors() ? 1 : 0;
});
