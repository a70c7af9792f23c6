# The GitHub App. TeX runs in containers of its own, through a rootless Podman socket: see docs/app.md.
FROM node:24-bookworm-slim

RUN apt-get update \
  && apt-get install --yes --no-install-recommends ca-certificates git podman tini \
  && rm -rf /var/lib/apt/lists/* \
  && install -d -o node -g node /var/lib/papergate

WORKDIR /opt/papergate
COPY package.json app.yml LICENSE ./
COPY rules rules
COPY dist dist

USER node
ENV HOST=0.0.0.0 PORT=3000 PAPERGATE_DATA=/var/lib/papergate PAPERGATE_CONTAINER_ENGINE=podman
EXPOSE 3000
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/healthz`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["tini", "--"]
CMD ["node", "dist/cli.js", "serve"]
