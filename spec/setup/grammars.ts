import { validateGrammars } from '../../grammar/shared/setup.js';

validateGrammars();
