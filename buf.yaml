version: v2
modules:
  - path: proto
breaking:
  use:
    - FILE
lint:
  use:
    - STANDARD
    - COMMENTS
  except:
    # Clients know the service as axisfit.v1.Configurator.
    - SERVICE_SUFFIX
  ignore_only:
    # GetFamily returns the resource itself, as Google's AIP-131 advises.
    RPC_RESPONSE_STANDARD_NAME:
      - proto/axisfit/v1/configurator.proto
    # QuoteLines is Quote for many lines, and so has its messages.
    RPC_REQUEST_STANDARD_NAME:
      - proto/axisfit/v1/configurator.proto
    RPC_REQUEST_RESPONSE_UNIQUE:
      - proto/axisfit/v1/configurator.proto
