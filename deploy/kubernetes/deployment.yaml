# Needs two secrets: axisfit-tls (tls.crt, tls.key) and axisfit-tokens (tokens).
apiVersion: apps/v1
kind: Deployment
metadata:
  name: axisfit
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: axisfit}
  template:
    metadata:
      labels: {app.kubernetes.io/name: axisfit}
    spec:
      # Otherwise the Service's name would set AXISFIT_PORT, to a URL.
      enableServiceLinks: false
      automountServiceAccountToken: false
      # More than the drain and the call timeout (30 s) together.
      terminationGracePeriodSeconds: 45
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: axisfit
          image: axisfit:0.2.0
          env:
            - {name: AXISFIT_HTTP_PORT, value: "8443"}
            - {name: AXISFIT_HEALTH_PORT, value: "50052"}
            - {name: AXISFIT_TLS_CERT, value: /etc/axisfit/tls/tls.crt}
            - {name: AXISFIT_TLS_KEY, value: /etc/axisfit/tls/tls.key}
            - {name: AXISFIT_TOKENS, value: /etc/axisfit/tokens/tokens}
            - {name: AXISFIT_DRAIN_S, value: "5"}
          ports:
            - {name: grpc, containerPort: 50051}
            - {name: https, containerPort: 8443}
          # The kubelet's gRPC probes speak no TLS, so they have a port of their own.
          startupProbe:
            grpc: {port: 50052}
            periodSeconds: 2
            failureThreshold: 60
          readinessProbe:
            grpc: {port: 50052}
            periodSeconds: 5
            timeoutSeconds: 4
          livenessProbe:
            grpc: {port: 50052}
            periodSeconds: 20
            timeoutSeconds: 10
          # One worker uses one core; the autoscaler adds pods.
          # Memory is for the bundled families, from `python -m benchmarks.memory`. The request
          # covers warm caches, rank_by_price and as many long calls as are admitted.
          # The limit adds a reload of every pack, waiting requests and a margin.
          resources:
            requests: {cpu: "1", memory: 704Mi}
            limits: {memory: 1280Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tls, mountPath: /etc/axisfit/tls, readOnly: true}
            - {name: tokens, mountPath: /etc/axisfit/tokens, readOnly: true}
            - {name: scratch, mountPath: /tmp}
      volumes:
        - name: tls
          secret: {secretName: axisfit-tls, defaultMode: 0440}
        - name: tokens
          secret: {secretName: axisfit-tokens, defaultMode: 0440}
        - name: scratch
          emptyDir: {sizeLimit: 256Mi}
