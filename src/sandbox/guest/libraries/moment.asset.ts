import moment from 'moment';

Object.assign(moment, { suppressDeprecationWarnings: true });

provide(moment);
