import { marknote } from './marknote.js';
import { xml2js, xml2Json } from './xml2js.js';

provide({ marknote, xml2js, xml2Json });
