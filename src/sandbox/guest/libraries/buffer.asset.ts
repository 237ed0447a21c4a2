// The slash names the package, not Node's own module.
import { Buffer } from 'buffer/';

provide({ Buffer });
