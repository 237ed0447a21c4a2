# Deploys a review app for each merge request, and checks it. Stepgate is one of the project's devDependencies.
# Keep the flows' secrets, such as PASSWORD, in masked CI/CD variables.
stages: [deploy, verify]

workflow:
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"

review:
  stage: deploy
  script:
    # Your own deployment. It must not return while the last commit's build still answers.
    - ./deploy-review-app.sh "$CI_COMMIT_REF_SLUG"
    - echo "REVIEW_URL=https://$CI_COMMIT_REF_SLUG.review.example.com" > review.env
  artifacts:
    reports:
      dotenv: review.env
  environment:
    name: review/$CI_COMMIT_REF_SLUG
    url: $REVIEW_URL

api-checks:
  stage: verify
  needs: [review]
  image: node:24
  interruptible: true
  script:
    - npm ci
    - npx stepgate run --base-url "$REVIEW_URL" --wait 5m --junit stepgate/junit.xml --codequality stepgate/quality.json --html stepgate/report.html
  artifacts:
    when: always
    paths: [stepgate]
    reports:
      junit: stepgate/junit.xml
      codequality: stepgate/quality.json
