import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Known, recall, remember } from '../../core/calculator/carry.ts';
import {
  FIRST_CHOICES,
  type Kind,
  KINDS,
  linkedQuestion,
  modelsOfKind,
  questionFor,
  openingTexts,
  type Question,
  type Unknown,
  UNKNOWNS,
  withKind,
} from '../../core/calculator/questions.ts';
import type { Range, Texts } from '../../core/inputs/input.ts';
import { inputKeys, linkedInputs, otherKeys } from '../../core/links/inputs.ts';
import { FullCard } from '../full-card/FullCard.tsx';
import { Alerts } from '../controls/Alerts.tsx';
import { type ExampleState, exampleState } from '../example/state.ts';
import { currentAddress, replaceAddress } from '../browser/address.ts';
import { pageStyle } from '../number-style/page-style.ts';
import { Choices } from '../controls/Choices.tsx';
import { rangesAround } from './ranges.ts';
import { findModel } from '../topics/models.ts';

interface Asked {
  question: Question;
  state: ExampleState;
  ranges: Record<string, Range>;
  /** Brings the last question's numbers across. */
  carry?(): void;
}

function ask(question: Question, texts: Texts = {}): Asked {
  const [model, opening] = [question.model, openingTexts(question)];
  return {
    question,
    state: exampleState(model, opening),
    ranges: rangesAround(model, { ...opening, ...texts }),
  };
}

/** Any question about a lump sum and level payments: the choices pick a model, and the numbers follow. */
export function Calculator({ models: ids }: { models: string[] }): JSX.Element {
  const models = ids.map(findModel);
  const [{ question, state, ranges, carry }, setAsked] = useState(() =>
    ask(questionFor(models, FIRST_CHOICES)),
  );
  const [problems, setProblems] = useState<string[]>([]);
  const known = useRef<Known>({});
  const { model } = state;

  // The card applies the link's numbers itself; this only puts the right card in place.
  useLayoutEffect(() => {
    const address = currentAddress();
    const linked = linkedQuestion(models, address);
    const { texts } = linkedInputs(linked.question.model, address, '', pageStyle.value);
    const asked = ask(linked.question, texts);
    setAsked(asked.state.model === model ? { ...asked, state } : asked);
    setProblems(linked.problems);
  }, []);

  // After the new card has read the address, which a browser may have declined to update.
  useLayoutEffect(() => carry?.(), [carry]);

  function choose(next: Question): void {
    const solution = state.stale.value ? undefined : state.solution.value;
    known.current = remember(known.current, question, state.texts.value, solution);
    const texts = recall(known.current, next);
    const asked = ask(next, texts);
    const drafts = Object.entries(state.drafts.value);
    asked.carry = (): void => {
      asked.state.set(texts);
      for (const [name, draft] of drafts)
        if (draft?.message && name in texts) asked.state.type(name, draft.typed);
    };

    const values = new Map([
      ...otherKeys(model, currentAddress(), ''),
      ...Object.entries({ kind: next.kind, find: next.find }),
      ...inputKeys(texts, ''),
    ]);
    replaceAddress([...values], '');
    setAsked(asked);
    setProblems([]);
  }

  return (
    <>
      <div class="chooser wide needs-script">
        <Choices
          legend="Kind of question"
          name="kind"
          options={Object.entries(KINDS).map(([value, { label }]) => ({ value: value as Kind, label }))}
          chosen={question.kind}
          onChoose={(kind) => choose(withKind(models, question, kind))}
        />
        <Choices
          legend="What to find"
          name="find"
          options={Object.entries(UNKNOWNS).map(([value, label]) => ({
            value: value as Unknown,
            label,
            disabled: !(value in modelsOfKind(models, question.kind)),
          }))}
          chosen={question.find}
          onChoose={(find) => choose(questionFor(models, { ...question, find }))}
        />
        <Alerts problems={problems} />
      </div>
      <FullCard
        key={model.id}
        id="example"
        model={model.id}
        title={model.summary}
        defaults={state.defaults}
        state={state}
        ranges={ranges}
        place="page"
        table
      />
    </>
  );
}
