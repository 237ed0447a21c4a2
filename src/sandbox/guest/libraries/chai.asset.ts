import './event-stubs.js';
import * as chai from 'chai';
import { chaiOne } from './chai-one.js';
import { fuzzy } from './chai-fuzzy.js';
import { jsonSchema } from './chai-json-schema.js';
import { refuseTypos } from './chai-typos.js';

// A shortened value could be half a secret, which redaction would not recognise.
chai.config.truncateThreshold = 0;

provide(chai.use(chaiOne).use(fuzzy).use(jsonSchema).use(refuseTypos));
