import './event-stubs.js';
import * as chai from 'chai';
import { chaiFour } from './chai-four.js';
import { chaiOne } from './chai-one.js';
import { fuzzy } from './chai-fuzzy.js';
import { jsonSchema } from './chai-json-schema.js';
import { refuseTypos } from './chai-typos.js';

// A shortened value could be half a secret, which redaction would not recognise.
chai.config.truncateThreshold = 0;

const core = chai.use(refuseTypos);

provide({
  extended: () => core.use(chaiOne).use(fuzzy).use(jsonSchema),
  version4: () => core.use(chaiFour),
});
