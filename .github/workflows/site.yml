name: Site

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  publish:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v6
      - name: Install Boost, for Proto's reference
        run: apt-get update && apt-get install --yes --no-install-recommends libboost1.81-dev
      - run: npm ci
      - id: pages
        uses: actions/configure-pages@v6
      - run: npm run site -- --site-url "$SITE_URL"
        env:
          SITE_URL: ${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site-out
      - id: deployment
        uses: actions/deploy-pages@v5
