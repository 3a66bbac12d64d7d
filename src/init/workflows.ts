import { stringify } from 'yaml';
import { InputError } from '../support/errors.ts';
import type { JobStages } from './gitlab-stages.ts';

export interface WorkflowRequest {
  /** What `npm install` takes to get tparam. */
  source: string;
  versions: boolean;
}

/** The workflow installs tparam here, apart from any packages of the project's own. */
export const TOOL_FOLDER = '.tparam';

const TPARAM = `${TOOL_FOLDER}/node_modules/.bin/tparam`;
const INSTALL = `npm install --no-save --prefix ${TOOL_FOLDER} "$TPARAM_PACKAGE"`;

/** Both services expand a `$` even in a quoted value, and npm would take a leading `-` for a flag. */
function sourceValue(source: string): string {
  if (/^-|^$|[$\p{Cc}]/u.test(source)) {
    throw new InputError(
      `--package cannot be empty, start with "-", or hold "$" or a line break: ${JSON.stringify(source)}`,
    );
  }
  return JSON.stringify(source);
}

/** Pages keeps nothing from one deployment to the next, so each run builds every version from its tag. */
function buildCommand(out: string, versions: boolean): string {
  return `${TPARAM} build --out ${out}${versions ? ' --releases 10 --as-version dev' : ''} \${SITE_URL:+--site-url "$SITE_URL"}`;
}

/** A command of its own, so that the site is built whatever becomes of it. The build then shows what it recorded. */
const PROVE = `${TPARAM} extract --prove-for 600 > /dev/null || echo "The site goes without new proofs."`;
const PROOFS = 'tparam.proofs.json';

const GITHUB_SET_UP = `      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - name: Install tparam
        run: ${INSTALL}`;

const GITHUB_RELEASE_JOB = `
  # Only the default branch may deploy to Pages, so a new tag starts a run there.
  release:
    if: github.ref_type == 'tag'
    runs-on: ubuntu-latest
    permissions:
      actions: write
    steps:
      - run: gh workflow run tparam.yml --repo "$GITHUB_REPOSITORY" --ref "$BRANCH"
        env:
          GH_TOKEN: \${{ github.token }}
          BRANCH: \${{ github.event.repository.default_branch }}
`;

export function githubWorkflow({ source, versions }: WorkflowRequest): string {
  return `# Checks the documentation, and publishes it from the default branch.
# In the repository's settings, under Pages, choose "GitHub Actions" as the source.
name: Documentation

on: [push, pull_request, workflow_dispatch]

permissions:
  contents: read

env:
  TPARAM_PACKAGE: ${sourceValue(source)}

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
${GITHUB_SET_UP}
      - name: Check the documentation
        run: ${TPARAM} check --format github

  publish:
    if: github.ref == format('refs/heads/{0}', github.event.repository.default_branch)
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: \${{ steps.deployment.outputs.page_url }}
    concurrency:
      group: pages
      cancel-in-progress: false
    steps:
      - uses: actions/checkout@v6${versions ? '\n        with:\n          fetch-depth: 0' : ''}
${GITHUB_SET_UP}
      - id: pages
        uses: actions/configure-pages@v6
      - uses: actions/cache@v5
        with:
          path: ${PROOFS}
          key: tparam-proofs-\${{ github.run_id }}
          restore-keys: tparam-proofs-
      - name: Prove what the templates need
        run: ${PROVE}
      - name: Build the site
        env:
          SITE_URL: \${{ steps.pages.outputs.base_url }}
        run: ${buildCommand('_site', versions)}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: _site
      - id: deployment
        uses: actions/deploy-pages@v5
${versions ? GITHUB_RELEASE_JOB : ''}`;
}

const stageValue = (name: string): string => stringify(name, { lineWidth: 0, blockQuote: false }).trimEnd();

export function gitlabWorkflow({ source, versions }: WorkflowRequest, stages: JobStages): string {
  const checkOut = `
    - git fetch --quiet --tags origin "refs/heads/$CI_DEFAULT_BRANCH"
    - git checkout --quiet --force --detach FETCH_HEAD`;
  return `# Checks the documentation, and publishes it from the default branch. It needs GitLab 17.6 or later.
.tparam:
  image: node:24
  variables:
    TPARAM_PACKAGE: ${sourceValue(source)}${versions ? '\n    GIT_DEPTH: "0"' : ''}
  before_script:
    - ${INSTALL}

check-documentation:
  extends: .tparam
  stage: ${stageValue(stages.check)}
  script:
    - ${TPARAM} check

publish-documentation:
  extends: .tparam
  stage: ${stageValue(stages.publish)}${stages.check === stages.publish ? '\n  needs: [check-documentation]' : ''}
  pages: true
  resource_group: pages
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH${versions ? '\n    - if: $CI_COMMIT_TAG' : ''}
  cache:
    key: tparam-proofs
    paths:
      - ${PROOFS}
  script:${versions ? checkOut : ''}
    - ${PROVE}
    - SITE_URL="$CI_PAGES_URL"
    - ${buildCommand('public', versions)}
  artifacts:
    paths:
      - public
`;
}
