import { type BuiltInRule, phrases, report, search } from '../rule.js';

// "May", "often" and "usually" state a permission or a frequency, so they pass.
const hedges = phrases(
  'perhaps|maybe|arguably|presumably|seemingly|somewhat|probably',
  '(?:may|might|could) (?:potentially|possibly|conceivably)',
  '(?:fairly|relatively|pretty|quite) (?:easy|simple|good|clear|sure|straightforward|hard|useful)',
  "(?<=\\b(?:is|are|was|were|am|just|feels?|seems?|I) |'(?:s|m|re) )(?:sort|kind) of",
  'more or less',
  'to (?:some|a certain) (?:extent|degree)',
  'in (?:some ways|a sense|my (?:humble )?opinion)',
  'I (?:think|believe|feel) that',
  'I (?:guess|suppose)',
  'it (?:seems|appears|would seem) (?:that|to me)',
  '(?:it (?:could|can|might) be|one (?:could|might)) (?:argued?|said|say)',
  'generally speaking',
);

export const hedge: BuiltInRule = {
  name: 'hedge',
  weight: 1,
  check: ({ blocks }) =>
    report(search(blocks, [hedges]), 'Hedge', 'Commit to the claim, or say what is uncertain.'),
  good: [
    'A slot is a kind of hole.',
    'You may copy it. Readers usually do.',
    'Writing changes how I think.',
  ],
  bad: [
    ['This is perhaps the best way.', 'perhaps'],
    ['It is sort of done, and could potentially ship.', 'sort of', 'could potentially'],
  ],
};
