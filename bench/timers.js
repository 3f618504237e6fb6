import { median } from './measure.js';

const WARM_UP_MS = 40;
const MOST_STRETCHES = 20;
/** The engine optimises on another thread, so one stretch without a gain shows nothing. */
const STEADY_STRETCHES = 4;
const SAMPLE_MS = 4;
const ROUNDS = 5;

let loops = 0;

/** Times passes over some documents. Each gets a loop of its own, so that no call in it sees two validators. */
function timerFor(validate, documents, warmUpMs) {
  const body = `// ${loops++}\nlet valid = 0; for (let pass = 0; pass < passes; pass++) for (let i = 0; i < documents.length; i++) if (validate(documents[i])) valid++; return valid;`;
  const loop = new Function('validate', 'documents', 'passes', body);
  const time = (passes) => {
    const start = performance.now();
    loop(validate, documents, passes);
    return (performance.now() - start) / passes;
  };
  let each = time(1);
  // Large functions take the engine longer to optimise, so it goes on while they get quicker.
  for (let steady = 0, stretch = 0; steady < STEADY_STRETCHES && stretch < MOST_STRETCHES; stretch++) {
    const before = each;
    for (const end = performance.now() + warmUpMs; performance.now() < end; )
      each = Math.min(each, time(Math.ceil(0.5 / (each || 1e-4))));
    steady = each < 0.9 * before ? 0 : steady + 1;
  }
  return () => time(Math.ceil(SAMPLE_MS / (each || 1e-4)));
}

/** The median time of a pass for each contender, given as its function and its own copy of the documents. */
export function timesOf(contenders, { rounds = ROUNDS, warmUpMs = WARM_UP_MS } = {}) {
  const timers = contenders.map(([validate, documents]) =>
    timerFor(validate, JSON.parse(JSON.stringify(documents)), warmUpMs),
  );
  const samples = Array.from({ length: rounds }, () => timers.map((time) => time()));
  return timers.map((_, index) => median(samples.map((round) => round[index])));
}
