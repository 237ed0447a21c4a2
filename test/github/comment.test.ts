import { describe, expect, test } from 'vitest';
import { events, FORK } from '../support/github/events.js';
import { account, HEAD, PULL_REQUEST } from '../support/github/repository.js';
import { deployed, runAction, success } from '../support/github/runner.js';
import { loseAnswer } from '../support/github/stand-in.js';

describe.concurrent('the comment', () => {
  test("on-failure starts with a failure, and is edited in place past other people's copies", async () => {
    let ok = true;
    const { github } = await deployed(() => ({ ok }));
    github.addPull();
    const run = () => runAction(github, { inputs: { comment: 'on-failure' } });
    await run();
    expect(github.comments).toEqual([]);

    ok = false;
    github.on(/^POST .*comments/, loseAnswer, { times: 1 });
    await run();
    expect(github.comments).toMatchObject([
      { issue_number: PULL_REQUEST, body: expect.stringContaining('1 of 1 flow failed') },
    ]);

    const [own] = github.comments.splice(0);
    const copies = Array.from({ length: 110 }, () => github.addComment({ body: own.body, user: account('someone') }));
    github.comments.push(own);
    ok = true;
    await run();
    expect(github.comments).toHaveLength(111);
    expect(own.body).toMatch(new RegExp(`1 flow passed[^]*Commit ${HEAD}`));
    expect(copies[0].body).toContain('failed');
  });

  test("finds the pull request from the commit, with a person's token, and keeps one for each name", async () => {
    const { github, app } = await deployed(undefined, { login: 'someone' });
    github.addPull({ from: FORK });
    const event = events.deploymentStatus(success(app.url));
    for (const name of ['api', 'admin', 'api'])
      await runAction(github, { event, inputs: { name, comment: 'true', 'check-run': 'false' } });
    expect(github.comments).toHaveLength(2);
    expect(github.callsTo(/^PATCH/)).toMatchObject([{ line: `PATCH /issues/comments/${github.comments[0].id}` }]);
  });
});
