apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: axisfit
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: axisfit}
  minReplicas: 2
  maxReplicas: 10
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 60}
