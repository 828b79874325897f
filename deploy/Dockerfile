# From the top of the repository: docker build -f deploy/Dockerfile -t axisfit:0.2.0 .

# The full image has the C compiler that durable-rules needs.
FROM python:3.13-bookworm AS build
WORKDIR /source
RUN python -m venv /opt/builder && python -m venv /opt/axisfit
COPY requirements requirements
RUN /opt/builder/bin/pip install --no-deps --require-hashes -r requirements/build.txt
# durable-rules calls PyEval_CallObject, which Python 3.13 removed.
RUN CPPFLAGS=-DPyEval_CallObject=PyObject_CallObject \
    /opt/builder/bin/pip wheel --no-deps --use-pep517 --no-build-isolation --no-cache-dir \
    --require-hashes -r requirements/durable.txt -r requirements/runtime.txt --wheel-dir wheels
COPY pyproject.toml README.md ./
COPY proto proto
COPY server server
COPY rules rules
COPY catalogs catalogs
RUN /opt/builder/bin/pip wheel --no-deps --no-build-isolation --wheel-dir wheels .
RUN /opt/axisfit/bin/pip install --no-deps --no-index wheels/*.whl
RUN /opt/axisfit/bin/axisfit --version | grep durable-rules

FROM python:3.13-slim-bookworm
COPY --from=build /opt/axisfit /opt/axisfit
# The server will not start on this address without TLS and authentication, or AXISFIT_INSECURE=1.
ENV AXISFIT_HOST=0.0.0.0 PATH=/opt/axisfit/bin:$PATH
USER 10001:10001
EXPOSE 50051
ENTRYPOINT ["axisfit"]
CMD ["serve"]
