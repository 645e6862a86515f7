import { LEVELS, shapeOf, shapesOf } from '../practice/kinds.ts';
import { drawProblem, settingsOf } from '../practice/pose.ts';
import type { ProblemRef } from '../practice/progress.ts';
import { type Random, randomFrom } from '../practice/random.ts';
import type { PracticeTopic } from '../practice/story.ts';
import { mixedTopic, settingsTaughtIn } from '../practice/topics.ts';
import { inputsOf } from '../practice/work.ts';
import type { Order } from './deal.ts';

type FindTopic = (id: string) => PracticeTopic;

/** A place on a sheet. It is the same in every version. */
export interface Place {
  topic: string;
  /** Keeps to the settings that this lesson teaches. */
  lesson?: string;
  level: number;
  /** Which of the level's three kinds. */
  turn: number;
  /** How many times the teacher has asked for another. */
  swaps?: number;
}

// Printed worksheets depend on these, and on every draw below.
const ROUNDS = 10_000;
/** A setting has only so many problems, so the search for an unused one must end. */
const DRAWS = 20;

function shuffled<Item>(items: Item[], random: Random): Item[] {
  const left = [...items];
  return items.flatMap(() => left.splice(random(left.length), 1));
}

/** Each place's setting: the one whose scene the sheet has used least. A swap moves no other place. */
function chooseSettings(places: Place[], key: string, findTopic: FindTopic): number[] {
  const used: string[] = [];
  const ranked = ({ topic, lesson }: Place, index: number): [setting: number, scene: string][] => {
    const settings = settingsOf(findTopic(topic));
    const uses = (scene: string): number => used.filter((each) => each === scene).length;
    return shuffled(settingsTaughtIn(settings, lesson), randomFrom(`${key} ${index}`))
      .map((at): [number, string] => [at, settings[at]?.scene ?? ''])
      .sort(([, a], [, b]) => uses(a) - uses(b));
  };
  const first = places.map((place, index) => {
    const [setting = 0, scene = ''] = ranked(place, index)[0] ?? [];
    used.push(scene);
    return setting;
  });
  return places.map((place, index) => {
    const others = ranked(place, index).filter(([setting]) => setting !== first[index]);
    return (place.swaps ? others[(place.swaps - 1) % others.length]?.[0] : undefined) ?? first[index] ?? 0;
  });
}

/** Gives each version in turn. Problem 3 has the same topic, kind and story in all of them, with other numbers. */
export function* fillPlaces(
  places: Place[],
  key: string,
  versions: number,
  findTopic: FindTopic,
): Generator<ProblemRef[], void> {
  const settings = chooseSettings(places, key, findTopic);
  const shaped = places.map(({ topic, level, turn, swaps = 0 }, index) => {
    const count = settingsOf(findTopic(topic)).length;
    const period = shapesOf(count);
    const start = [...Array(period).keys()].find(
      (seed) => seed % 3 === (turn + swaps) % 3 && shapeOf(seed, count).setting === settings[index],
    );
    return { topic, level, swaps, period, start: start ?? 0, used: new Set<string>() };
  });
  for (let version = 1; version <= versions; version++) {
    yield shaped.map(({ topic, level, swaps, period, start, used }, index) => {
      const random = randomFrom(`${key} ${version} ${index} ${swaps}`);
      for (let draw = 1; ; draw++) {
        const problem = { topic, seed: start + period * random(ROUNDS), version: 2, level };
        const numbers = JSON.stringify(inputsOf(drawProblem(findTopic(topic), problem)));
        if (draw < DRAWS && used.has(numbers)) continue;
        used.add(numbers);
        return problem;
      }
    });
  }
}

/** The level and the kind of each of `count` places. Without a level, they rise from the first to the last. */
export function levelsOf(count: number, level?: number): Pick<Place, 'level' | 'turn'>[] {
  const levels = Array.from(
    { length: count },
    (_, at) => level ?? 1 + Math.floor((LEVELS.length * at) / count),
  );
  return levels.map((each, at) => ({ level: each, turn: at - levels.indexOf(each) }));
}

/** Version 2 of a worksheet. */
export function dealSheets(order: Order, findTopic: FindTopic): Generator<ProblemRef[], void> {
  const { topics, count, seed, versions, level, lesson, swap = [] } = order;
  const key = `sheet ${seed}`;
  const start = randomFrom(key)(ROUNDS) * topics.length;
  const places = levelsOf(count, level).map((place, index) => ({
    ...place,
    topic: mixedTopic(topics, start + index),
    lesson,
    swaps: swap.filter((number) => number === index + 1).length,
  }));
  return fillPlaces(places, key, versions, findTopic);
}
