import { Fragment, type ReactElement } from 'react';
import { BUILT_IN } from '../../../../scene/lesson/builtIn';
import { COURSE, LESSON_NAMES } from '../../../../scene/parameters';
import { openBuiltIn } from '../../../services/lessons/playing';
import { Action } from '../../../ui/controls/Action';

/** The built-in lessons by topic, numbered in teaching order. */
export function Course(): ReactElement {
  return (
    <>
      {COURSE.map(({ topic, lessons }) => (
        <Fragment key={topic}>
          <h2>{topic}</h2>
          <ol className="steps whole course">
            {lessons.map((name) => (
              <li key={name}>
                <Action run={({ player }) => openBuiltIn(player, name)}>
                  {LESSON_NAMES.indexOf(name) + 1}. {BUILT_IN[name].title}
                </Action>
              </li>
            ))}
          </ol>
        </Fragment>
      ))}
    </>
  );
}
