import type { BuiltInRule } from '../rule.js';
import { contrastFraming } from './contrast-framing.js';
import { denseTransitions } from './dense-transitions.js';
import { firstPersonPlural } from './first-person-plural.js';
import { hedge } from './hedge.js';
import { listBlocks } from './list-blocks.js';
import { listOfThree } from './list-of-three.js';
import { passiveVoice } from './passive-voice.js';
import { sceneSetting } from './scene-setting.js';
import { sentenceVariance } from './sentence-variance.js';
import { spelling } from './spelling.js';
import { stockPhrase } from './stock-phrase.js';
import { strayMarkup } from './stray-markup.js';
import { uniformParagraphs } from './uniform-paragraphs.js';
import { weakOpener } from './weak-opener.js';

export const builtInRules: readonly BuiltInRule[] = [
  stockPhrase,
  contrastFraming,
  passiveVoice,
  weakOpener,
  sceneSetting,
  strayMarkup,
  hedge,
  listOfThree,
  sentenceVariance,
  uniformParagraphs,
  denseTransitions,
  listBlocks,
  spelling,
  firstPersonPlural,
];
