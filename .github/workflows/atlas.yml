# Draws the atlas on several machines and publishes it with GitHub Pages. It works unchanged in any
# repository whose package.json depends on orbital-atlas. Under Settings > Pages, set the source to
# "GitHub Actions". A Pages site may hold 1 GB at most: for more shells than these, add
# `--format webp` to RENDER_OPTIONS, which makes the atlas a tenth of the size.
name: Atlas
on:
  push:
    branches: [main]
  workflow_dispatch:
permissions:
  contents: read
concurrency: pages
env:
  RENDER_OPTIONS: --nmax 7 --kinds cross,3d-real,3d-complex,surface
jobs:
  render:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      matrix:
        shard: [1, 2, 3, 4]
    env:
      SHARD: ${{ matrix.shard }}
      SHARDS: ${{ strategy.job-total }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      # With the last run's pictures in place, only what changed is drawn. The hashed files decide
      # which pictures a shard gets: one left over from another split would conflict in the merge.
      - uses: actions/cache@v6
        with:
          path: shards
          key: atlas-${{ matrix.shard }}-${{ hashFiles('.github/workflows/atlas.yml', 'package-lock.json', 'src/atlas/**') }}-${{ github.sha }}
          restore-keys: atlas-${{ matrix.shard }}-${{ hashFiles('.github/workflows/atlas.yml', 'package-lock.json', 'src/atlas/**') }}-
      - run: npx --no orbitals render $RENDER_OPTIONS --shard "$SHARD/$SHARDS" -o "shards/shard-$SHARD"
      - uses: actions/upload-artifact@v7
        with:
          name: shard-${{ matrix.shard }}
          path: shards/shard-${{ matrix.shard }}
          compression-level: 0
          retention-days: 1
          overwrite: true

  assemble:
    needs: render
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - uses: actions/download-artifact@v8
        with:
          pattern: shard-*
          path: shards
      - run: npx --no orbitals merge shards/* -o atlas
      - run: npx --no orbitals verify atlas
      - run: npx --no orbitals site atlas
      - name: Check the site against the 1 GB limit of Pages
        run: test "$(du -sb atlas | cut -f1)" -le 1000000000
      - uses: actions/upload-pages-artifact@v5
        with:
          path: atlas

  deploy:
    needs: assemble
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
