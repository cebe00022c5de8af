import { words } from './rule.js';

type Pair = [british: string, american: string];

/** Every stem with every ending. `-` is no ending. A form that is not a word does no harm. */
function family(stems: string, british: string, american: string, endings: string): Pair[] {
  return words(stems).flatMap((stem) =>
    words(endings).map((ending): Pair => {
      const tail = ending === '-' ? '' : ending;
      return [stem + british + tail, stem + american + tail];
    }),
  );
}

function pairs(list: string): Pair[] {
  return words(list).map((pair) => pair.split('/') as Pair);
}

/** Each form is out of place in the other country. */
const distinct = [
  ...family(
    `arm behavi cand clam col endeav fav flav harb hon hum lab neighb od parl rig rum sav splend
     unfav val vap vig`,
    'our',
    'or',
    '- s ed ing er ers ful less able ably ite ites hood hoods',
  ),
  ...family('cent calib fib kilomet centimet millimet lit somb spect theat', 're', 'er', '- s'),
  ...family(
    'cancel channel counsel fuel label level marvel model signal total travel tunnel',
    'l',
    '',
    'ed ing er ers',
  ),
  ...family('def off pret', 'ence', 'ense', '- s less'),
  ...family('anal catal paral', 'ys', 'yz', 'e ed ing er ers'),
  ...family(
    `apolog author capital categor central character critic custom emphas final general initial
     international local maxim memor minim modern normal optim organ priorit real recogn reorgan
     sanit serial special stabil standard summar symbol synchron token util visual`,
    'is',
    'iz',
    'e es ed ing er ers able ation ations',
  ),
  ...pairs(`
    aeroplane/airplane ageing/aging aluminium/aluminum behavioural/behavioral catalogue/catalog
    catalogues/catalogs centred/centered cosy/cozy enrol/enroll enrolment/enrollment fulfil/fulfill
    fulfilment/fulfillment grey/gray instalment/installment jewellery/jewelry manoeuvre/maneuver
    marvellous/marvelous mould/mold moustache/mustache plough/plow pyjamas/pajamas sceptic/skeptic
    sceptical/skeptical scepticism/skepticism skilful/skillful wilful/willful
  `),
];

/** The American form is a British word too, in some sense: a program, a meter, to license. */
const britishOnly = pairs(`
  artefact/artifact artefacts/artifacts cheque/check cheques/checks draught/draft kerb/curb
  learnt/learned licence/license licences/licenses metre/meter metres/meters practise/practice
  practised/practiced practising/practicing programme/program programmes/programs spelt/spelled
  storey/story tyre/tire tyres/tires whilst/while
`);

/** For each spelling, the words that are foreign to it and what it has instead. */
export const corrections: Record<'british' | 'american', ReadonlyMap<string, string>> = {
  british: new Map(distinct.map(([british, american]) => [american, british])),
  american: new Map([...distinct, ...britishOnly]),
};
