import underscore from 'underscore';

provide(underscore);
