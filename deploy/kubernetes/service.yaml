# Headless: its name gives every ready pod's address, and a gRPC client takes them in turn.
# Behind one cluster address, all of a client's calls would go to one pod.
apiVersion: v1
kind: Service
metadata:
  name: axisfit
spec:
  clusterIP: None
  selector: {app.kubernetes.io/name: axisfit}
  ports:
    - {name: grpc, port: 50051}
    - {name: https, port: 8443}
