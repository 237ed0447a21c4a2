import CryptoJS from 'crypto-js';

// Runscope and Postman have version 3, whose keys were derived with these settings.
const { PBKDF2 } = CryptoJS.algo as unknown as { PBKDF2: { cfg: object } };
Object.assign(PBKDF2.cfg, { hasher: CryptoJS.algo.SHA1, iterations: 1 });

provide(CryptoJS);
