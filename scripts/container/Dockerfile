# An image that holds grasp-render, its libraries and its fonts, and no compiler. From the top folder:
#   docker build -f scripts/container/Dockerfile -t grasp-render .
FROM debian:12 AS build
WORKDIR /source
# The folders are named one by one, to leave out any build folder.
COPY CMakeLists.txt CMakePresets.json LICENSE README.md ./
COPY cli cli
COPY core core
COPY docs docs
COPY render render
COPY scripts scripts
RUN scripts/package

FROM debian:12
COPY --from=build /source/build/grasp-render_*.deb /tmp/
RUN apt-get update \
  && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends /tmp/grasp-render_*.deb \
  && apt-get clean \
  && rm -rf /tmp/grasp-render_*.deb /var/lib/apt/lists/*
# Fontconfig may need to rebuild its cache, and a user that the image does not know has no home.
ENV XDG_CACHE_HOME=/tmp/cache
WORKDIR /course
ENTRYPOINT ["grasp-render"]
