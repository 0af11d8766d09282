/** One process runs these, since starting the demo and a browser costs more than most of them. */
import './pages/examples.js';
import './pages/checkout.js';
import './pages/grant.js';
import './pages/signup.js';
import './pages/playground.js';
import './pages/manual.js';
import './pages/accessibility.js';
